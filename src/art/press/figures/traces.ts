import type { Aftermath } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { el, group, join, type Point } from '../../../core/svg.ts';
import type { Print } from '../hand.ts';
import { isLiquid } from '../mood.ts';
import { dot, draw, lined, outlined, ROUND } from '../pen.ts';
import { placing } from '../plate.ts';

function hailstones({ palette, stone }: Print, places: readonly Point[]): string {
  const scatter = (): string => {
    const random = seeded(53);
    const stones = times(9, (index) => dot([index * 10 - 40, random(-9, 9)]));
    return group(
      ROUND,
      draw(stones, lined(palette.ink, 10)),
      draw(stones, lined(palette.white, 7.5)),
    );
  };
  return join(places.map(([x, y]) => stone.copy('hailstones', scatter, { x, y })));
}

function pools(
  { palette, stone }: Print,
  { forms, freezing }: Aftermath,
  places: readonly Point[],
): string {
  const { ink, white, tint, deep, ice } = palette;
  const pool = (): string =>
    group(
      outlined('none', ink, 1.1),
      el('ellipse', { rx: 46, ry: 9, fill: freezing ? ice : mix(tint, white, 0.45) }),
      el('ellipse', { rx: 29, ry: 5, ...lined(deep, 1.6) }),
      el('ellipse', { rx: 12, ry: 2 }),
    );
  const size = forms.includes('drizzle') ? 0.65 : 1.15;
  return join(places.map(([x, y]) => stone.copy('pool', pool, { transform: placing(x, y, size) })));
}

/** What has fallen and lies at each place: hailstones, or the ringed pools of the past hour. */
export function traces(print: Print, places: readonly Point[]): string {
  const { aftermath, precipitation } = print.subject;
  if ((precipitation ?? aftermath)?.forms.includes('hail')) return hailstones(print, places);
  return aftermath?.forms.some(isLiquid) ? pools(print, aftermath, places) : '';
}
