// A small chart with no fault, to which a test adds one.
import { z } from 'zod';
import { curvePath } from '../../src/graphics/drawing/curves.ts';
import { findKind } from '../../src/kinds/index.ts';
import { createSubject, withParts } from './subject.js';

const SIZE = { width: 240, height: 130 };

export const SPECIMEN = {
  summarize: (_, locale) => locale.conditionName(0),
  size: () => SIZE,
  heightAt: undefined,
  remark: undefined,
  frames: () => [{ width: 150, height: 90 }, SIZE],
  smallest: { width: 0, height: 0 },
  heading: () => false,
  draw({ city = '', highs }, size, pen) {
    pen.text(city, { x: 0, y: 12 });
    const points = highs.map((high, day) => (high === null ? null : { x: day * 40, y: 50 - high }));
    pen.path(curvePath(points), { stroke: pen.palette.warm });
  },
  data: {
    schema: z.strictObject({ highs: z.array(z.number().nullable()) }),
    of: ({ highs }) => ({ highs }),
  },
  sample: {
    body: { place: 'Prague' },
    models: {
      usual: ({ city = 'Prague' }) => ({ city, highs: [4, 9, 7] }),
      missing: ({ city = 'Prague' }) => ({ city, highs: [4, null, 7] }),
    },
  },
};

/** Hands `work` the specimen with some other parts. It borrows a registered kind's name meanwhile. */
export function withSpecimen(graphics, parts, work) {
  const kind = findKind('forecast');
  return withParts(kind, { ...SPECIMEN, ...parts }, () => work(createSubject(kind, graphics)));
}

/** The parts of a specimen that draws `more` too. */
export function drawing(more) {
  return {
    draw(model, size, pen) {
      SPECIMEN.draw(model, size, pen);
      more(pen, model, size);
    },
  };
}
