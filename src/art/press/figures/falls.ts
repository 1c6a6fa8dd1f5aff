import type { Form, Precipitation } from '../../../conditions/traits.ts';
import { mix } from '../../kit/color.ts';
import { type Random, seeded, times } from '../../kit/random.ts';
import { el, group, join, type Point } from '../../kit/svg.ts';
import { icicles } from '../frost.ts';
import type { Print } from '../hand.ts';
import { inTurn, mark, star } from '../marks.ts';
import { isLiquid, MARK_COUNT, STRENGTH } from '../mood.ts';
import { FALL_PERIOD, type MotionName, moving } from '../motions.ts';
import { dot, draw, line, lined, outlined, ROUND, shifted, sliver, taper } from '../pen.ts';
import { HEIGHT, placing } from '../plate.ts';
import { CLOUD_BASE } from './clouds.ts';

/** A curtain is hung in lengths of this width. */
const WIDTH = 140;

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
function patch({ palette, subject }: Print, form: Form, count: number, random: Random): string {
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
      sliver(shifted(spot, offset, 0), shifted(spot, offset, 34 + (index % 3) * 12), 2),
    );

  switch (form) {
    case 'rain':
      return draw(rain(2), { fill: ink }) + draw(rain(0), { fill: white });
    case 'drizzle': {
      const doubled = spots.flatMap((spot) => [spot, shifted(spot, 0, 9), shifted(spot, 0, 18)]);
      return dots(doubled, subject.night ? white : ink, 2.6);
    }
    case 'snow':
      return (
        beads(5) +
        dots(
          spots.map(([x, y]) => [WIDTH - x, y]),
          white,
          3.2,
        )
      );
    case 'hail':
      return (
        draw(
          spots.map((spot) => taper(spot, shifted(spot, 0, -26), 3)),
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
function hangings({ rhythm }: Precipitation, inward: number): number[] {
  if (rhythm === 'showers') return [-WIDTH, 0].map((x) => x + 34 * inward);
  const steps = times(20, (index) => (index - 6) * inward - (inward < 0 ? 1 : 0));
  if (rhythm === 'steady') return steps.map((step) => step * WIDTH);
  return steps.filter((step) => step % 2).map((step) => step * WIDTH * 0.86 - WIDTH / 2);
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
  const count = ((3 + 13 * STRENGTH[intensity]) * crowding) / Math.sqrt(forms.length);

  const sheets = forms.map((form, index) => {
    const one = (): string => patch(print, form, count, seeded(19 + index));
    const length = (): string =>
      join(
        times(5, (row) => stone.copy(`${form}-patch`, one, { y: (row - 3) * FALL_PERIOD })),
        stone.copy(`${form}-patch`, one, { y: 2 * FALL_PERIOD }),
      );
    const lengths = hangings(precipitation, hand.inward).map((x, step) =>
      stone.copy(`${form}-length`, length, { x: Math.round(x), y: (step % 3) * 57 }),
    );
    return moving(PACE[form], lengths);
  });
  const top = rhythm === 'showers' ? CLOUD_BASE + 4 : CLOUD_BASE - 36;
  if (subject.cover === 'clear' || subject.cover === 'few') return slanted(print, ...sheets);
  const window = el('rect', { x: -2400, y: top, width: 4800, height: HEIGHT * 2 });
  return group({ 'clip-path': stone.clip(window) }, slanted(print, ...sheets));
}

/** Fine lines that hang from the origin, as rain looks from afar. */
export function streaks(print: Print, length: number, weight: number): string {
  const random = seeded(23);
  const cuts = times(WIDTH / 7, (index) =>
    taper([index * 7, 0], [index * 7, length * random(0.6, 1.1)], weight * random(0.6, 1.3)),
  );
  return draw(cuts, { fill: print.subject.night ? print.palette.tint : print.palette.ink });
}

/** What falls farther off: a shade on the sky, behind the clouds and the sea. */
export function farCurtain(print: Print): string {
  const { subject, stone, hand, palette } = print;
  const { precipitation } = subject;
  if (!precipitation || subject.cover === 'clear' || subject.cover === 'few') return '';
  const strength = STRENGTH[precipitation.intensity];
  const wet = precipitation.forms.every(isLiquid);
  const shade = subject.night
    ? mix(palette.tint, palette.deep, 0.4)
    : mix(palette.deep, palette.ink, 0.4);
  const depth = (wet ? 0.12 : 0.3) + strength * 0.2;
  const shaft = (): string =>
    join(
      el('rect', { width: WIDTH, height: 420, fill: shade, 'fill-opacity': depth }),
      precipitation.forms.includes('rain') && streaks(print, 300, 0.8 + strength),
    );
  const y = precipitation.rhythm === 'showers' ? -4 : -62;
  const shafts = hangings(precipitation, hand.inward).map((x) =>
    stone.copy('shaft', shaft, { x: Math.round(x), y }),
  );
  return slanted(print, ...shafts);
}

/** The emblem of `form`, cut free of what lies behind it. */
export function markAt(
  { palette, stone, subject }: Print,
  form: Form,
  [x, y]: Point,
  scale: number,
): string {
  const { ink, paper, ice } = palette;
  const water = subject.night
    ? mix(palette.tint, paper, 0.45)
    : mix(palette.deep, palette.tint, 0.3);
  const style = { ink, white: mix(paper, '#ffffff', 0.6), water, ice, weight: 1.5 };
  return stone.copy(form, () => mark(form, style), { transform: placing(x, y, scale) });
}

/** Two, three or five large marks under the cloud, which say what falls and how hard. */
export function countedMarks(print: Print): string {
  const { precipitation } = print.subject;
  if (!precipitation) return '';
  const { forms, intensity, rhythm, freezing } = precipitation;
  const count = MARK_COUNT[intensity];
  const middle = rhythm === 'showers' ? 34 * print.hand.inward + 14 : 10;
  const spacing = count > 3 ? 54 : 78;
  const marks = inTurn(forms, count).map((form, index) => {
    const x = middle + (index - (count - 1) / 2) * spacing;
    return markAt(print, form, [x, CLOUD_BASE + (freezing ? 62 : 52) + (index % 2) * 30], 1.2);
  });
  const fringe =
    freezing &&
    icicles(
      print,
      [
        [
          [-165, CLOUD_BASE],
          [165, CLOUD_BASE],
        ],
      ],
      36,
    );
  return join(fringe && moving('drift', fringe), moving('bob', marks));
}
