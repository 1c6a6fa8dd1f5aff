import { type Attributes, el } from '../../core/svg.ts';
import { lined } from './pen.ts';

const HATCH_SPACING = 4.5;

export type Stop = readonly [offset: number, color: string, opacity?: number];

/** Keeps what one picture draws once and prints many times. */
export interface Stone {
  /** A copy of the figure called `name`. Only the first call draws it. */
  copy(name: string, figure: () => string, attributes?: Attributes): string;
  /** A paint graded from the top of a shape to its foot. */
  wash(...stops: Stop[]): string;
  /** A paint graded from the middle of a shape to its rim. */
  glow(...stops: Stop[]): string;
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

export function newStone(): Stone {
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
    copy(name, figure, attributes = {}) {
      if (!figures.has(name)) figures.set(name, el('g', { id: name }, figure()));
      return el('use', { href: `#${name}`, ...attributes });
    },
    wash: (...stops) => paint('linearGradient', { x2: 0, y2: 1 }, ...stopsOf(stops)),
    glow: (...stops) => paint('radialGradient', {}, ...stopsOf(stops)),
    hatch(color, weight, degrees) {
      const side = HATCH_SPACING;
      const tile = {
        width: side,
        height: side,
        patternUnits: 'userSpaceOnUse',
        patternTransform: `rotate(${degrees})`,
      };
      return paint('pattern', tile, el('path', { d: `M0 2h${side}`, ...lined(color, weight) }));
    },
    clip: (shape) => paint('clipPath', {}, shape),
    definitions: () =>
      paints.length + figures.size ? el('defs', {}, paints, [...figures.values()]) : '',
  };
}
