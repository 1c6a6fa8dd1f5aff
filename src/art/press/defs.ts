import { type Attributes, el } from '../../core/svg.ts';
import { seeded, times } from '../kit/random.ts';
import { FALL_PERIOD } from './motions.ts';
import { dot, draw, type Outline, ROUND, stroke } from './paths.ts';

const HATCH_SPACING = 4.5;
const STIPPLE_TILE = FALL_PERIOD / 2;
const STIPPLE_ROWS = 6;

export type Stop = readonly [offset: number, color: string, opacity?: number];

/** The `<defs>` of one picture: what it draws once and uses many times. */
export interface Defs {
  /** A copy of the figure called `name`. Only the first call draws it. */
  use(name: string, figure: () => string, attributes?: Attributes): string;
  /** A paint graded from the top of a shape to its foot. */
  linearGradient(...stops: Stop[]): string;
  /** A paint graded from the middle of a shape to its rim. */
  radialGradient(...stops: Stop[]): string;
  /** A paint of parallel lines. */
  hatch(color: string, weight: number, degrees: number): string;
  /** A paint of scattered dots. It repeats within `FALL_PERIOD`, so it can fall. */
  stipple(color: string, size: number): string;
  definitions(): string;
}

export function stopsOf(stops: Stop[]): string[] {
  return stops.map(([offset, color, opacity]) =>
    el('stop', { offset, 'stop-color': color, 'stop-opacity': opacity }),
  );
}

/** One dot somewhere in each cell of a grid, so that they neither clump nor line up. */
function stippleDots(): Outline[] {
  const random = seeded(31);
  const cell = STIPPLE_TILE / STIPPLE_ROWS;
  const within = (index: number): number => (index + random(0.12, 0.88)) * cell;
  return times(STIPPLE_ROWS ** 2, (index) =>
    dot([within(index % STIPPLE_ROWS), within(Math.floor(index / STIPPLE_ROWS))]),
  );
}

/** Its ids start with `prefix`, so that a layer's own cannot clash with its picture's. */
export function createDefs(prefix = ''): Defs {
  const figures = new Map<string, string>();
  const paintIds = new Map<string, string>();
  const paints: string[] = [];

  function paint(tag: string, attributes: Attributes, ...content: string[]): string {
    const key = el(tag, attributes, content);
    const id = paintIds.get(key) ?? `${prefix}paint${paints.length}`;
    if (!paintIds.has(key)) paints.push(el(tag, { id, ...attributes }, content));
    paintIds.set(key, id);
    return `url(#${id})`;
  }

  return {
    use(name, figure, attributes = {}) {
      if (!figures.has(name)) figures.set(name, el('g', { id: prefix + name }, figure()));
      return el('use', { href: `#${prefix}${name}`, ...attributes });
    },
    linearGradient: (...stops) => paint('linearGradient', { x2: 0, y2: 1 }, ...stopsOf(stops)),
    radialGradient: (...stops) => paint('radialGradient', {}, ...stopsOf(stops)),
    hatch(color, weight, degrees) {
      const side = HATCH_SPACING;
      const tile = {
        width: side,
        height: side,
        patternUnits: 'userSpaceOnUse',
        patternTransform: `rotate(${degrees})`,
      };
      return paint('pattern', tile, el('path', { d: `M0 2h${side}`, ...stroke(color, weight) }));
    },
    stipple(color, size) {
      const tile = { width: STIPPLE_TILE, height: STIPPLE_TILE, patternUnits: 'userSpaceOnUse' };
      return paint('pattern', tile, draw(stippleDots(), { ...stroke(color, size), ...ROUND }));
    },
    definitions: () =>
      paints.length + figures.size ? el('defs', {}, paints, [...figures.values()]) : '',
  };
}
