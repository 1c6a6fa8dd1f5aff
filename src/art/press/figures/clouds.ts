import type { Cover } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { times } from '../../kit/random.ts';
import { type Attributes, group, join, type Point } from '../../../core/svg.ts';
import { type CutCloud, printCloud } from '../billows.ts';
import type { Hand, Print } from '../hand.ts';
import { placing, REACH } from '../plate.ts';

/** The height of the base of the cloud that carries the weather. */
export const CLOUD_BASE = 166;
/** How far a cloud stands aside from the sun or moon behind it. */
export const CLOUD_ASIDE = 38;
const BROKEN_SPACING = 290;

/** One scene cuts only one form of cloud, and prints it at many sizes. */
function cloudOf({ subject, hand }: Print): CutCloud {
  const { cover, lightning, aftermath, precipitation } = subject;
  const { heap, bank } = hand.clouds;
  if (aftermath && !precipitation) return aftermath.showers || aftermath.thunder ? heap : bank;
  return cover === 'overcast' && !lightning ? bank : heap;
}

/** The scene's cloud, with the middle of its base at `x`, `y`. */
export function cloud(print: Print, [x, y]: Point, wide: number, high = Math.abs(wide)): string {
  const figure = (): string => printCloud(print.stone, 'cloud', cloudOf(print));
  return print.stone.copy('cloud', figure, { transform: placing(x, y, wide, high) });
}

export function cloudColors(
  { stone }: Print,
  light: string,
  shade: string,
  lines: string,
): Attributes {
  return { fill: stone.wash([0.2, light], [1, shade]), color: lines };
}

/** The colours of near clouds, `darker` by a share from 0 to 1. */
export function nearClouds(print: Print, darker = 0): Attributes {
  const { cloud: light, cloudShade, ink, deep, warm } = print.palette;
  const dark = mix(mix(deep, warm, print.mood.dust * 0.7), ink, 0.55);
  return cloudColors(print, mix(light, dark, darker * 0.55), mix(cloudShade, dark, darker), ink);
}

/** A thunderhead's crowns are lit and its folds are black, so it stands out of a dark sky. */
export function thunderclouds(print: Print): Attributes {
  const { cloud: light, white, ink, deep } = print.palette;
  return cloudColors(print, mix(light, white, 0.4), mix(deep, ink, 0.8), ink);
}

/** The colours of clouds that have gone some way, from 0 to 1, into the sky's own. */
function farClouds(print: Print, fading: number, lines: number): Attributes {
  const { cloud: light, cloudShade, ink, skyHigh } = print.palette;
  const faded = (color: string): string => mix(color, skyHigh, fading);
  return cloudColors(print, faded(light), faded(cloudShade), mix(ink, skyHigh, lines));
}

/** Cloud from edge to edge, for the backdrop. It is seen from below, so its billows hang. */
export function ceiling(print: Print): string {
  const { subject, hand } = print;
  if (subject.cover !== 'overcast' || subject.veil || subject.wind?.figure === 'sandstorm')
    return '';
  const broken = subject.precipitation?.rhythm === 'intermittent';
  const spacing = 460;
  const row = (first: number, base: number, high: number): string[] =>
    times(Math.ceil((REACH * 2) / spacing), (index) => {
      const x = (first + (index - Math.floor(REACH / spacing)) * spacing) * hand.inward;
      return cloud(print, [x, base - (index % 2) * 10], index % 2 ? -1.7 : 1.7, -high);
    });
  return join(
    !broken && group(farClouds(print, 0.25, 0.25), row(270, 34, 1.15)),
    group(farClouds(print, 0.5, 0), row(30, broken ? -24 : -6, 1)),
  );
}

/** Where the lesser clouds of an open sky stand. Most come into view only on a wide plate. */
const LESSER_CLOUDS: readonly { place: Point; scale: number; needs: Cover }[] = [
  { place: [-430, 210], scale: 0.55, needs: 'few' },
  { place: [930, 130], scale: 0.6, needs: 'few' },
  { place: [560, 98], scale: -0.72, needs: 'partly' },
  { place: [310, 262], scale: 0.45, needs: 'partly' },
  { place: [1180, 190], scale: 0.9, needs: 'partly' },
  { place: [-700, 120], scale: -0.8, needs: 'partly' },
];

export function lesserClouds(print: Print): string {
  const { subject, hand } = print;
  if (subject.cover === 'clear' || subject.cover === 'overcast') return '';
  const shown = LESSER_CLOUDS.filter(({ needs }) => needs === 'few' || needs === subject.cover);
  const figures = shown.map(({ place: [x, y], scale }) =>
    cloud(print, [x * hand.inward, y], scale, Math.abs(scale) * 0.8),
  );
  return group(farClouds(print, 0.2, 0.38), figures);
}

/** Where the clouds of intermittent weather stand, each with its own length of curtain. */
export function brokenPlaces({ inward }: Hand): number[] {
  return times(10, (index) => (index - 4) * BROKEN_SPACING * inward);
}

/** The cloud that says how much of the sky is covered, and from which things fall. */
export function mainCloud(print: Print): string {
  const { subject, hand } = print;
  const aside = CLOUD_ASIDE * hand.inward;
  if (subject.cover === 'clear') return '';
  if (subject.cover === 'few') return cloud(print, [70 * hand.inward, CLOUD_BASE + 8], 0.6);
  if (subject.sighting === 'far' || subject.lightning === 'distant') {
    return cloud(print, [aside, CLOUD_BASE - 34], 0.8);
  }
  if (subject.cover === 'partly') return cloud(print, [aside, CLOUD_BASE], 1);
  if (subject.precipitation?.rhythm !== 'intermittent')
    return cloud(print, [0, CLOUD_BASE], 1.15, 1.1);
  return join(
    brokenPlaces(hand).map((x, index) =>
      cloud(print, [x, CLOUD_BASE - 6], index % 2 ? -0.56 : 0.8, index % 2 ? 0.7 : 1),
    ),
  );
}
