// Posters of the kinds' samples, in rows that each fill the width.
import { sum } from '../../src/core/numbers.ts';
import { fixedGraphic, type Graphic, sampleGraphic, usualSizeOf } from '../../src/kinds/graphic.ts';
import type { Graphics } from '../../src/kinds/graphics.ts';
import { kindOf, KINDS } from '../../src/kinds/index.ts';
import type { Spec } from '../../src/kinds/kind.ts';
import { specOf } from '../specs.ts';
import type { Placement, Poster } from './compose.ts';

const WIDTH = 1840;
const GAP = 20;
/** A row takes another graphic while none need be narrower than this share of its usual width. */
const LEAST_SHARE = 0.82;

type Body = { kind: string } & Record<string, unknown>;

function sampleSpec(body: Body, graphics: Graphics): Spec {
  return specOf({ ...kindOf(body).sample.body, ...body, format: 'png', motion: false }, graphics);
}

function toGraphic(spec: Spec): Graphic {
  return 'code' in spec && spec.code !== undefined ? fixedGraphic(spec) : sampleGraphic(spec);
}

function widthOf(row: readonly Spec[]): number {
  return sum(row.map((spec) => usualSizeOf(spec).width));
}

function layOutRows(rows: readonly (readonly Spec[])[]): Poster {
  const placements: Placement[] = [];
  let y = 0;
  for (const row of rows) {
    const stretch = (WIDTH - GAP * (row.length - 1)) / widthOf(row);
    const height = Math.max(...row.map((spec) => usualSizeOf(spec).height));
    let x = 0;
    for (const spec of row) {
      const width = Math.floor(usualSizeOf(spec).width * stretch);
      placements.push({ x, y, graphic: toGraphic({ ...spec, width, height }) });
      x += width + GAP;
    }
    y += height + GAP;
  }
  return { width: WIDTH, height: y - GAP, palette: false, placements };
}

/** Every kind in one theme. Kinds of like height share a row. */
export function layOutKinds(theme: string, graphics: Graphics): Poster {
  const specs = KINDS.map(({ name }) => sampleSpec({ kind: name, theme }, graphics));
  const rows: Spec[][] = [[]];
  for (const spec of specs.sort((a, b) => usualSizeOf(a).height - usualSizeOf(b).height)) {
    const row = rows.at(-1) ?? [];
    if (widthOf([...row, spec]) * LEAST_SHARE <= WIDTH) row.push(spec);
    else rows.push([spec]);
  }
  return layOutRows(rows);
}

const HERO: Body[][] = [
  [
    { kind: 'board' },
    { kind: 'marine', theme: 'sea_lithograph' },
    { kind: 'air', scheme: 'light' },
  ],
  [
    { kind: 'meteogram', theme: 'shore_lithograph' },
    { kind: 'sun' },
    { kind: 'nowcast', scheme: 'light' },
  ],
  [
    { kind: 'card', place: null, code: 2, city: 'Tulum', temperature: 30, landscape: 'tropical' },
    { kind: 'route', scheme: 'light' },
    {
      kind: 'card',
      place: null,
      code: 80,
      city: 'Galway',
      temperature: 13,
      theme: 'shore_lithograph',
    },
  ],
];

export function layOutHero(graphics: Graphics): Poster {
  return layOutRows(HERO.map((row) => row.map((body) => sampleSpec(body, graphics))));
}
