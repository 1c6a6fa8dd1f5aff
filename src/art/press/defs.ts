import { type Attributes, el } from '../../core/svg.ts';
import { stroke } from './paths.ts';

const HATCH_SPACING = 4.5;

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
  /** A `clip-path` that keeps what is inside `shape`. */
  clip(shape: string): string;
  definitions(): string;
}

function stopsOf(stops: Stop[]): string[] {
  return stops.map(([offset, color, opacity]) =>
    el('stop', { offset, 'stop-color': color, 'stop-opacity': opacity }),
  );
}

export function createDefs(): Defs {
  const figures = new Map<string, string>();
  const paintIds = new Map<string, string>();
  const paints: string[] = [];

  function paint(tag: string, attributes: Attributes, ...content: string[]): string {
    const key = el(tag, attributes, content);
    const id = paintIds.get(key) ?? `paint${paints.length}`;
    if (!paintIds.has(key)) paints.push(el(tag, { id, ...attributes }, content));
    paintIds.set(key, id);
    return `url(#${id})`;
  }

  return {
    use(name, figure, attributes = {}) {
      if (!figures.has(name)) figures.set(name, el('g', { id: name }, figure()));
      return el('use', { href: `#${name}`, ...attributes });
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
    clip: (shape) => paint('clipPath', {}, shape),
    definitions: () =>
      paints.length + figures.size ? el('defs', {}, paints, [...figures.values()]) : '',
  };
}
