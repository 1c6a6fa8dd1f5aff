import { mix } from '../../kit/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { el, join, type Point } from '../../kit/svg.ts';
import type { Print } from '../hand.ts';
import { star } from '../marks.ts';
import { moving } from '../motions.ts';
import { dot, draw, lined, ROUND } from '../pen.ts';
import { HEIGHT, HORIZON, placed, REACH, strip } from '../plate.ts';
import { glitter } from '../waves.ts';

function stars({ palette, stone }: Print): string {
  const random = seeded(17);
  const width = 700;
  const scatter = (): Point => [random(0, width), random(8, HORIZON - 60)];
  const field = (): string =>
    join(
      draw(
        times(34, () => dot(scatter())),
        { ...lined(palette.paper, 2), ...ROUND },
      ),
      draw(
        times(6, () => star(4, random(5, 9), 1.6, ...scatter())),
        { fill: palette.paper },
      ),
    );
  return join(
    times((REACH * 2) / width, (index) => stone.copy('stars', field, { x: index * width - REACH })),
  );
}

/** The sky's tint, its ruled lines and its stars, for the backdrop. */
export function sky(print: Print): string {
  const { subject, palette, stone, hand, mood } = print;
  const wash = stone.wash([0.1, palette.skyHigh], [HORIZON / HEIGHT - 0.04, palette.skyLow]);
  const starry = subject.night && subject.cover !== 'overcast' && mood.dust < 0.4;
  return join(strip(0, HEIGHT, { fill: wash }), hand.ruling(print), starry && stars(print));
}

/** Where the sun or moon stands in the weather's layer, if it can be seen. */
export function luminaryPlace({ subject, hand }: Print): Point | undefined {
  if (subject.cover === 'overcast') return undefined;
  if (subject.cover === 'partly') return [-98 * hand.inward, subject.night ? 68 : 76];
  if (subject.aftermath) return [-92 * hand.inward, 78];
  const alone =
    subject.cover === 'clear' && !subject.veil && !subject.wind && !subject.precipitation;
  return alone ? [0, 128] : [-30 * hand.inward, 96];
}

export function isDimmed({ subject, mood }: Print): boolean {
  return subject.veil?.extent === 'everywhere' || mood.dust > 0.4;
}

export function luminary(print: Print): string {
  const place = luminaryPlace(print);
  if (!place) return '';
  const { subject, hand, palette, stone } = print;
  const dimmed = isDimmed(print);
  const light = subject.night ? palette.tint : palette.white;
  const halo = stone.glow([0.25, light, subject.night ? 0.55 : 0.95], [1, light, 0]);
  const figure = subject.night ? hand.moon(print, dimmed) : hand.sun(print, dimmed);
  const scale = place[0] === 0 ? 1.2 : subject.aftermath ? 0.8 : 1;
  return placed(...place, scale, el('circle', { r: 135, fill: halo }), figure);
}

/** Sea birds, which fly by day when the air is clear. */
export function birds({ subject, palette, stone, hand, mood }: Print): string {
  if (subject.night || subject.precipitation || subject.wind || subject.veil || mood.gloom > 0.38)
    return '';
  const bird = (): string => el('path', { d: 'M-13-3q8-7 13 1 6-9 15-3-9-2-15 7-5-8-13-5' });
  const flock: [number, number, number][] = [
    [212, 190, 1],
    [246, 172, 0.75],
    [268, 200, 0.6],
  ];
  const copies = flock.map(([x, y, scale]) =>
    placed(x * hand.inward, y, scale, stone.copy('bird', bird, { fill: palette.ink })),
  );
  return moving('counterdrift', copies);
}

/** The light of a bright sun or moon on the water. */
export function reflection(print: Print): string {
  const { subject, palette, mood } = print;
  const place = luminaryPlace(print);
  if (!place || isDimmed(print) || mood.blow > 0.4) return '';
  return moving(
    'twinkle',
    glitter(place[0], mix(palette.paper, palette.gold, subject.night ? 0.2 : 0.45)),
  );
}
