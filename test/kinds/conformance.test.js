// What every registered kind must pass. `-t NAME` runs one kind.
import { describe, expect, it } from 'vitest';
import { KINDS } from '../../src/kinds/index.ts';
import { CHART_CHECKS, CHECKS, faultsOf } from './checks/index.js';
import { createSubject, graphicsForSuite } from './subject.js';

const graphics = graphicsForSuite();

describe.each(KINDS.map((kind) => [kind.name, kind]))('%s', (_, kind) => {
  const subject = createSubject(kind, graphics);

  it.each(Object.entries({ ...CHECKS, ...(subject.isChart && CHART_CHECKS) }))(
    '%s',
    async (_, check) => {
      expect(await faultsOf(check(subject))).toEqual([]);
    },
  );
});
