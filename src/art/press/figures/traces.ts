import { mix } from '../../kit/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { el, group, join, type Point } from '../../kit/svg.ts';
import type { Print } from '../hand.ts';
import { isLiquid } from '../mood.ts';
import { dot, draw, lined, outlined, ROUND } from '../pen.ts';
import { placing } from '../plate.ts';

/** What the past hour left at each place: a ringed pool, or a scatter of hailstones. */
export function traces({ subject, palette, stone }: Print, places: readonly Point[]): string {
  const { aftermath } = subject;
  if (!aftermath || subject.precipitation) return '';
  const { ink, white } = palette;

  if (aftermath.forms.includes('hail')) {
    const random = seeded(53);
    const stones = places.flatMap(([x, y]) =>
      times(9, () => dot([x + random(-44, 44), y + random(-9, 9)])),
    );
    return group(ROUND, draw(stones, lined(ink, 10)), draw(stones, lined(white, 7.5)));
  }
  if (!aftermath.forms.some(isLiquid) && !aftermath.thunder) return '';
  const pool = (): string =>
    group(
      outlined('none', ink, 1.1),
      el('ellipse', {
        rx: 46,
        ry: 9,
        fill: aftermath.freezing ? palette.ice : mix(palette.tint, white, 0.45),
      }),
      el('ellipse', { rx: 29, ry: 5, ...lined(palette.deep, 1.6) }),
      el('ellipse', { rx: 12, ry: 2 }),
    );
  const size = aftermath.forms.includes('drizzle') ? 0.65 : 1.15;
  return join(places.map(([x, y]) => stone.copy('pool', pool, { transform: placing(x, y, size) })));
}
