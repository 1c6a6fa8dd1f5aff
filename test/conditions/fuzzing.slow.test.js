import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../../src/art/kit/random.ts';
import { isCode } from '../../src/conditions/codes.ts';
import { SOURCES } from '../../src/conditions/vocabularies/index.ts';
import { GROUPS, report } from './metar-groups.js';
import { outcomeOf } from './outcome.js';

it('gives 100,000 mutated reports a code or a refusal', () => {
  const random = seeded(4677);
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];
  const insertions = [...'+-/= \n\0\ud800ßİ09AZ', 'RMK ', 'VC', 'RE', 'TS', 'METAR '];
  const mutate = (text) => {
    const at = below(text.length);
    return (
      text.slice(0, at) + pick(['', pick(insertions), pick(GROUPS)[0]]) + text.slice(at + below(4))
    );
  };

  let codes = 0;
  for (let run = 0; run < 100_000; run++) {
    const [groups] = pick(GROUPS);
    const text = mutate(mutate(run % 8 ? report(groups) : groups));
    if (isCode(outcomeOf(`metar:${text}`).code)) codes++;
  }
  expect(codes).toBeGreaterThan(50_000);
  expect(codes).toBeLessThan(100_000);
});

it('gives any text a code or a short refusal', async () => {
  const source = fc.constantFrom('', ...SOURCES.map((name) => `${name}:`));
  const value = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ size: 'large' }), fc.webUrl());
  const property = fc.asyncProperty(source, value, async (prefix, text) => {
    const { code, message } = outcomeOf(prefix + text);
    expect(isCode(code) || (message.length < 600 && message.isWellFormed())).toBe(true);
  });
  await fc.assert(property, { seed: 5, numRuns: 3000 });
});
