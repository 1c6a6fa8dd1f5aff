import type { Cover } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { type Attributes, group, join, type Point } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { type CloudShape, drawCloud } from '../cloud-shape.ts';
import type { SceneContext, SceneStyle } from '../context.ts';
import { placement, REACH } from '../layers.ts';

/** The height of the base of the cloud that carries the weather. */
export const CLOUD_BASE = 166;
/** How far a cloud stands aside from the sun or moon behind it. */
export const CLOUD_ASIDE = 38;
const BROKEN_SPACING = 290;

/** One scene defines only one form of cloud, and uses it at many sizes. */
function cloudOf({ subject, style }: SceneContext): CloudShape {
  const { cover, lightning, aftermath, precipitation } = subject;
  const { heap, bank } = style.clouds;
  if (aftermath && !precipitation) return aftermath.showers || aftermath.thunder ? heap : bank;
  return cover === 'overcast' && !lightning ? bank : heap;
}

/** The scene's cloud, with the middle of its base at `x`, `y`. */
export function cloud(
  scene: SceneContext,
  [x, y]: Point,
  wide: number,
  high = Math.abs(wide),
): string {
  const figure = (): string => drawCloud(scene.defs, 'cloud', cloudOf(scene));
  return scene.defs.use('cloud', figure, { transform: placement(x, y, wide, high) });
}

export function cloudColors(
  { defs }: SceneContext,
  light: string,
  shade: string,
  lines: string,
): Attributes {
  return { fill: defs.linearGradient([0.2, light], [1, shade]), color: lines };
}

/** The colours of near clouds, `darker` by a share from 0 to 1. */
export function nearClouds(scene: SceneContext, darker = 0): Attributes {
  const { cloud: light, cloudShade, ink, deep, warm } = scene.palette;
  const dark = mix(mix(deep, warm, scene.atmosphere.dust * 0.7), ink, 0.55);
  return cloudColors(scene, mix(light, dark, darker * 0.55), mix(cloudShade, dark, darker), ink);
}

/** A thunderhead's crowns are lit and its folds are black, so it stands out of a dark sky. */
export function thunderclouds(scene: SceneContext): Attributes {
  const { cloud: light, white, ink, deep } = scene.palette;
  const fold = scene.subject.night ? mix(light, ink, 0.6) : mix(deep, ink, 0.8);
  return cloudColors(scene, mix(light, white, 0.6), fold, ink);
}

/** The colours of clouds that have gone some way, from 0 to 1, into the sky's own. */
function farClouds(scene: SceneContext, fading: number, lines: number): Attributes {
  const { cloud: light, cloudShade, ink, skyHigh } = scene.palette;
  const faded = (color: string): string => mix(color, skyHigh, fading);
  return cloudColors(scene, faded(light), faded(cloudShade), mix(ink, skyHigh, lines));
}

/** Cloud from edge to edge, for the backdrop. It is seen from below, so its billows hang. */
export function ceiling(scene: SceneContext): string {
  const { subject, style } = scene;
  if (subject.cover !== 'overcast' || subject.veil || subject.wind?.figure === 'sandstorm')
    return '';
  const broken = subject.precipitation?.rhythm === 'intermittent';
  const spacing = 460;
  const row = (first: number, base: number, high: number): string[] =>
    times(Math.ceil((REACH * 2) / spacing), (index) => {
      const x = (first + (index - Math.floor(REACH / spacing)) * spacing) * style.inward;
      return cloud(scene, [x, base - (index % 2) * 10], index % 2 ? -1.7 : 1.7, -high);
    });
  return join(
    !broken && group(farClouds(scene, 0.25, 0.25), row(270, 34, 1.15)),
    group(farClouds(scene, 0.5, 0), row(30, broken ? -24 : -6, 1)),
  );
}

/** Where the lesser clouds of an open sky stand. Most come into view only on a wide plate. */
const LESSER_CLOUDS: readonly { position: Point; scale: number; needs: Cover }[] = [
  { position: [-430, 210], scale: 0.55, needs: 'few' },
  { position: [930, 130], scale: 0.6, needs: 'few' },
  { position: [560, 98], scale: -0.72, needs: 'partly' },
  { position: [310, 262], scale: 0.45, needs: 'partly' },
  { position: [1180, 190], scale: 0.9, needs: 'partly' },
  { position: [-700, 120], scale: -0.8, needs: 'partly' },
];

export function lesserClouds(scene: SceneContext): string {
  const { subject, style } = scene;
  if (subject.cover === 'clear' || subject.cover === 'overcast') return '';
  const shown = LESSER_CLOUDS.filter(({ needs }) => needs === 'few' || needs === subject.cover);
  const figures = shown.map(({ position: [x, y], scale }) =>
    cloud(scene, [x * style.inward, y], scale, Math.abs(scale) * 0.8),
  );
  return group(farClouds(scene, 0.2, 0.38), figures);
}

/** Where the clouds of intermittent weather stand, each with its own length of curtain. */
export function brokenPlaces({ inward }: SceneStyle): number[] {
  return times(10, (index) => (index - 4) * BROKEN_SPACING * inward);
}

/** The cloud that says how much of the sky is covered, and from which things fall. */
export function mainCloud(scene: SceneContext): string {
  const { subject, style } = scene;
  const aside = CLOUD_ASIDE * style.inward;
  if (subject.cover === 'clear') return '';
  if (subject.cover === 'few') return cloud(scene, [70 * style.inward, CLOUD_BASE + 8], 0.6);
  // A far storm needs a clear sky above it, or the two clouds read as one.
  if (subject.sighting === 'far' || subject.lightning === 'distant') return '';
  if (subject.precipitation && subject.aftermath)
    return cloud(scene, [110 * style.inward, CLOUD_BASE - 30], 1);
  if (subject.cover === 'partly') return cloud(scene, [aside, CLOUD_BASE], 1);
  if (subject.precipitation?.rhythm !== 'intermittent')
    return cloud(scene, [0, CLOUD_BASE], 1.15, 1.1);
  return join(
    brokenPlaces(style).map((x, index) =>
      cloud(scene, [x, CLOUD_BASE - 6], index % 2 ? -0.56 : 0.8, index % 2 ? 0.7 : 1),
    ),
  );
}
