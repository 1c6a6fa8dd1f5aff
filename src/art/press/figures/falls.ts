import type { Form, Precipitation } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { type Random, seeded, times } from '../../kit/random.ts';
import { el, group, join, type Point } from '../../../core/svg.ts';
import type { Hand, Print } from '../hand.ts';
import { star } from '../marks.ts';
import { STRENGTH } from '../mood.ts';
import { FALL_PERIOD, type MotionName, moving } from '../motions.ts';
import {
  dot,
  draw,
  line,
  lined,
  outlined,
  ROUND,
  shifted,
  sliver,
  type Stroke,
  taper,
} from '../pen.ts';
import { HEIGHT } from '../plate.ts';
import { brokenPlaces, CLOUD_ASIDE, CLOUD_BASE } from './clouds.ts';

/** A curtain is hung in lengths of this width. */
export const CURTAIN_WIDTH = 140;
/** Steps of this share never repeat, so things placed by it spread evenly. */
const GOLDEN = 0.618;

const PACE: Record<Form, MotionName> = {
  rain: 'pour',
  hail: 'pour',
  drizzle: 'sprinkle',
  'ice-pellets': 'sprinkle',
  'snow-pellets': 'sprinkle',
  'snow-grains': 'sprinkle',
  snow: 'settle',
  'diamond-dust': 'settle',
  'star-crystals': 'settle',
};

/** One patch of a curtain of `form`, with about `count` things in it. */
function patch({ palette }: Print, form: Form, count: number, random: Random): string {
  const { ink, white } = palette;
  const spots = times(Math.round(count), (index): Point => [
    ((index + random()) / count) * CURTAIN_WIDTH,
    ((index * GOLDEN + random(0, 0.2)) % 1) * FALL_PERIOD,
  ]);
  const dots = (points: Point[], color: string, size: number): string =>
    draw(points.map(dot), { ...lined(color, size), ...ROUND });
  const beads = (size: number): string => dots(spots, ink, size + 1.8) + dots(spots, white, size);
  const rain = (offset: number): Stroke[] =>
    spots
      .filter((_, index) => index % 3 < 2)
      .map((spot, index) =>
        sliver(shifted(spot, offset, 0), shifted(spot, offset, 40 + (index % 3) * 14), 1.6),
      );

  switch (form) {
    case 'rain':
      return draw(rain(2), { fill: ink }) + draw(rain(0), { fill: white });
    case 'drizzle': {
      const doubled = spots.flatMap((spot) => [spot, shifted(spot, 0, 9), shifted(spot, 0, 18)]);
      return dots(doubled, mix(white, palette.tint, 0.4), 2.4);
    }
    case 'snow': {
      const farther = spots.map(([x, y]): Point => [CURTAIN_WIDTH - x, y]);
      return beads(4.4 + count / 8) + dots(farther, white, 3.2);
    }
    case 'hail': {
      const trails = spots.map((spot) => taper(spot, shifted(spot, 0, -20), 2));
      return draw(trails, { fill: white }) + beads(6);
    }
    case 'snow-pellets':
      return draw(
        spots.map((spot) => taper(spot, shifted(spot, 0, -8), 8)),
        outlined(white, ink, 0.8),
      );
    case 'ice-pellets':
      return draw(
        spots.map((spot) => star(2, 5, 4, ...spot)),
        outlined(palette.ice, ink, 1),
      );
    case 'snow-grains':
      return draw(
        spots.flatMap(([x, y]) => [
          line([x, y], [x + 4, y + 1]),
          line([y * 0.8, x], [y * 0.8 + 4, x - 1]),
        ]),
        lined(white, 3),
      );
    case 'diamond-dust':
    case 'star-crystals':
      return draw(
        spots.filter((_, index) => index % 2).map((spot) => star(4, 7, 2, ...spot)),
        outlined(white, ink, 0.6),
      );
  }
}

/** Where each length of the curtain hangs: all the way across, with gaps, or under one cloud. */
export function hangings({ rhythm }: Precipitation, hand: Hand): number[] {
  if (rhythm === 'showers') return [-CURTAIN_WIDTH, 0].map((x) => x + CLOUD_ASIDE * hand.inward);
  if (rhythm === 'intermittent') return brokenPlaces(hand).map((x) => x - CURTAIN_WIDTH / 2);
  const first = hand.inward > 0 ? -7 : -15;
  return times(21, (index) => (first + index) * CURTAIN_WIDTH);
}

export function slanted({ mood }: Print, ...children: string[]): string {
  const slant = Math.round(6 + mood.blow * 16);
  return group({ transform: `translate(0 ${CLOUD_BASE})skewX(${slant})` }, children);
}

/** What falls near by, in front of everything. */
export function curtain(print: Print): string {
  const { subject, stone, hand } = print;
  const { precipitation } = subject;
  if (!precipitation) return '';
  const { forms, intensity, rhythm } = precipitation;
  const crowding = rhythm === 'steady' ? 1 : 1.35;
  const count = ((4 + 14 * STRENGTH[intensity] ** 1.4) * crowding) / Math.sqrt(forms.length);

  const rows = rhythm === 'showers' ? [-2, -1, 0, 1, 2] : [-4, -3, -2, -1, 0, 1, 2];

  const sheets = forms.map((form, index) => {
    const one = (): string => patch(print, form, count, seeded(19 + index));
    const length = (): string =>
      join(rows.map((row) => stone.copy(`${form}-patch`, one, { y: row * FALL_PERIOD })));
    const lengths = hangings(precipitation, hand).map((x, step) =>
      stone.copy(`${form}-length`, length, { x: Math.round(x), y: (step % 3) * 57 }),
    );
    return moving(PACE[form], lengths);
  });
  if (rhythm !== 'showers') return slanted(print, ...sheets);
  const top = CLOUD_BASE + 2;
  const window = el('rect', { x: -300, y: top, width: 900, height: HEIGHT * 2 });
  return group({ 'clip-path': stone.clip(window) }, slanted(print, ...sheets));
}
