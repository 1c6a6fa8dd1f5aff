import type { Form, Precipitation } from '../../../conditions/traits.ts';
import { mix } from '../../kit/color.ts';
import { type Random, seeded, times } from '../../kit/random.ts';
import { el, group, join, type Point } from '../../kit/svg.ts';
import type { Hand, Print } from '../hand.ts';
import { star } from '../marks.ts';
import { isLiquid, STRENGTH } from '../mood.ts';
import { FALL_PERIOD, type MotionName, moving } from '../motions.ts';
import { dot, draw, line, lined, outlined, ROUND, shifted, sliver, taper } from '../pen.ts';
import { HEIGHT, strip } from '../plate.ts';
import { brokenPlaces, CLOUD_ASIDE, CLOUD_BASE } from './clouds.ts';

/** A curtain is hung in lengths of this width. */
const WIDTH = 140;
const STREAK_SPACING = 7;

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
    ((index + random()) / count) * WIDTH,
    random(0, FALL_PERIOD),
  ]);
  const dots = (points: Point[], color: string, size: number): string =>
    draw(points.map(dot), { ...lined(color, size), ...ROUND });
  const beads = (size: number, color = white): string =>
    dots(spots, ink, size + 1.8) + dots(spots, color, size);
  const rain = (offset: number): ReturnType<typeof line>[] =>
    spots.map((spot, index) =>
      sliver(shifted(spot, offset, 0), shifted(spot, offset, 40 + (index % 3) * 14), 1.6),
    );

  switch (form) {
    case 'rain':
      return draw(rain(2), { fill: ink }) + draw(rain(0), { fill: white });
    case 'drizzle': {
      const doubled = spots.flatMap((spot) => [spot, shifted(spot, 0, 9), shifted(spot, 0, 18)]);
      return dots(doubled, white, 2.8);
    }
    case 'snow':
      return (
        beads(4.4 + count / 8) +
        dots(
          spots.map(([x, y]) => [WIDTH - x, y]),
          white,
          3.2,
        )
      );
    case 'hail':
      return (
        draw(
          spots.map((spot) => taper(spot, shifted(spot, 0, -20), 2)),
          { fill: white },
        ) + beads(6)
      );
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
function hangings({ rhythm }: Precipitation, hand: Hand): number[] {
  if (rhythm === 'showers') return [-WIDTH, 0].map((x) => x + CLOUD_ASIDE * hand.inward);
  if (rhythm === 'intermittent') return brokenPlaces(hand).map((x) => x - WIDTH / 2);
  const first = hand.inward > 0 ? -7 : -15;
  return times(21, (index) => (first + index) * WIDTH);
}

function slanted({ mood }: Print, ...children: string[]): string {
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
  const count = ((2 + 17 * STRENGTH[intensity] ** 1.4) * crowding) / Math.sqrt(forms.length);

  const sheets = forms.map((form, index) => {
    const one = (): string => patch(print, form, count, seeded(19 + index));
    const length = (): string =>
      join(
        times(5, (row) => stone.copy(`${form}-patch`, one, { y: (row - 3) * FALL_PERIOD })),
        stone.copy(`${form}-patch`, one, { y: 2 * FALL_PERIOD }),
      );
    const lengths = hangings(precipitation, hand).map((x, step) =>
      stone.copy(`${form}-length`, length, { x: Math.round(x), y: (step % 3) * 57 }),
    );
    return moving(PACE[form], lengths);
  });
  const top = rhythm === 'steady' ? CLOUD_BASE - 36 : CLOUD_BASE + 2;
  if (subject.cover === 'clear' || subject.cover === 'few') return slanted(print, ...sheets);
  const window = el('rect', { x: -2400, y: top, width: 4800, height: HEIGHT * 2 });
  return group({ 'clip-path': stone.clip(window) }, slanted(print, ...sheets));
}

/** Fine lines that hang from the origin, as rain looks from afar. They fray at both sides. */
export function streaks(length: number, weight: number, color: string): string {
  const random = seeded(23);
  const count = WIDTH / STREAK_SPACING;
  const cuts = times(count, (index) => {
    const x = index * STREAK_SPACING;
    const fullness = Math.min(1, 0.45 + Math.min(index, count - 1 - index) * 0.2);
    return taper([x, 0], [x, length * fullness * random(0.7, 1.1)], weight * random(0.6, 1.3));
  });
  return draw(cuts, { fill: color });
}

/** Drizzle from afar: lines of stipple. */
function mizzle(top: number, weight: number, color: string): string {
  const threads = times(WIDTH / 10, (index) =>
    line([index * 10, (index * 3) % 7], [index * 10, 220 - top]),
  );
  return draw(threads, { ...lined(color, weight), 'stroke-dasharray': '3 5' });
}

/** What falls farther off: a shade on the sky, behind the clouds and the sea. */
export function farCurtain(print: Print): string {
  const { subject, stone, hand, palette } = print;
  const { precipitation } = subject;
  if (!precipitation || subject.cover === 'clear' || subject.cover === 'few') return '';
  const { forms, intensity, rhythm } = precipitation;
  const strength = STRENGTH[intensity];
  const lines = subject.night ? palette.tint : mix(palette.deep, palette.ink, 0.6);
  const shade = mix(palette.deep, palette.ink, 0.3);
  // White things need a darker sky behind them than rain does.
  const depth = forms.every(isLiquid) ? strength * 0.14 : 0.06 + strength * 0.46;
  const top = rhythm === 'steady' ? -110 : -12;
  const shaft = (): string =>
    join(
      rhythm !== 'steady' &&
        group(
          { 'fill-opacity': depth + 0.2 },
          streaks(520, 7, subject.night ? palette.tint : shade),
        ),
      forms.includes('rain') && streaks(300 - top, 0.5 + strength * 1.5, lines),
      forms.includes('drizzle') && mizzle(top, 1 + strength, lines),
    );
  const shafts = hangings(precipitation, hand).map((x) =>
    stone.copy('shaft', shaft, { x: Math.round(x), y: top }),
  );
  const wash =
    rhythm === 'steady' &&
    strip(0, HEIGHT * 2, { fill: stone.wash([0, shade, 0], [0.16, shade, depth]) });
  return join(wash, slanted(print, ...shafts));
}
