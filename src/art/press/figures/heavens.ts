import { mix } from '../../../core/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { el, join, path, type Point } from '../../../core/svg.ts';
import type { Print } from '../hand.ts';
import { star } from '../marks.ts';
import { isLiquid } from '../mood.ts';
import { moving } from '../motions.ts';
import { dot, draw, lerp, lined, ROUND } from '../pen.ts';
import { HEIGHT, HORIZON, placed, placing, REACH, strip } from '../plate.ts';
import { glitter } from '../waves.ts';

export function stars({ subject, mood, palette, stone }: Print): string {
  if (!subject.night || subject.cover === 'overcast' || mood.dust > 0.4) return '';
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

/** The weight of the sky's lines, `down` of the way from overhead to the horizon. */
export function rulingWeight({ subject, mood }: Print, down: number): number {
  // Rain lines would make a mesh of the ruling, so under rain it thins sooner.
  const thinning = subject.precipitation?.forms.some(isLiquid) ? 3.5 : 1 + mood.gloom;
  const share = (1 - down) ** thinning;
  if (subject.night) return lerp(0.5, subject.cover === 'overcast' ? 2.2 : 3.4, share);
  return lerp(0.2, 1.1 + mood.gloom * 1.2, share);
}

export function skyTint({ palette, stone }: Print): string {
  const wash = stone.wash([0.1, palette.skyHigh], [HORIZON / HEIGHT - 0.04, palette.skyLow]);
  return strip(0, HEIGHT, { fill: wash });
}

/** Where the sun or moon stands in the weather's layer, if it can be seen. */
export function luminaryPlace({ subject, hand }: Print): Point | undefined {
  if (subject.cover === 'overcast') return undefined;
  if (subject.cover === 'partly') return [-88 * hand.inward, subject.night ? 72 : 84];
  if (subject.aftermath) return [-84 * hand.inward, 80];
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

/** Daylight and clear air, in which birds fly and small boats put out. */
export function isFair({ subject, mood }: Print): boolean {
  const troubled = subject.precipitation ?? subject.wind ?? subject.veil ?? subject.lightning;
  return !subject.night && !troubled && mood.gloom < 0.5;
}

const FLOCK: readonly (readonly [x: number, y: number, scale: number])[] = [
  [226, 200, 1],
  [260, 182, 0.75],
  [280, 208, 0.6],
];

export function birds(print: Print): string {
  if (!isFair(print) || print.subject.aftermath) return '';
  const { palette, stone, hand } = print;
  const bird = (): string =>
    path('M-13-3q8-7 13 1 6-9 15-3-9-2-15 7-5-8-13-5', { fill: palette.ink });
  const copies = FLOCK.map(([x, y, scale]) =>
    stone.copy('bird', bird, { transform: placing(x * hand.inward, y, scale) }),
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
