import { mix } from '../../kit/color.ts';
import { times } from '../../kit/random.ts';
import { type Attributes, group, join } from '../../kit/svg.ts';
import { engraveCloud } from '../billows.ts';
import type { Hand, Print } from '../hand.ts';
import { moving } from '../motions.ts';
import { placing } from '../plate.ts';

/** The height of the base of the cloud that carries the weather. */
export const CLOUD_BASE = 166;

export type CloudKind = keyof Hand['clouds'];

export function cloud(print: Print, kind: CloudKind, transform: string): string {
  return print.stone.copy(kind, () => engraveCloud(print.hand.clouds[kind]), { transform });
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
  const { cloud: light, cloudShade, ink, deep } = print.palette;
  const dark = mix(deep, ink, 0.5);
  return cloudColors(print, mix(light, dark, darker * 0.55), mix(cloudShade, dark, darker), ink);
}

function farClouds(print: Print): Attributes {
  const { cloud: light, cloudShade, ink, skyHigh } = print.palette;
  const fading = print.subject.cover === 'overcast' ? 0.6 : 0.2;
  return cloudColors(
    print,
    mix(light, skyHigh, fading),
    mix(cloudShade, skyHigh, fading),
    mix(ink, skyHigh, 0.38),
  );
}

/** One scene cuts only one form of cloud, and prints it at many sizes. */
export function cloudKindOf({ subject }: Print): CloudKind {
  const { cover, lightning, aftermath, precipitation } = subject;
  if (aftermath && !precipitation) return aftermath.showers || aftermath.thunder ? 'heap' : 'bank';
  return cover === 'overcast' && !lightning ? 'bank' : 'heap';
}

/** Cloud from edge to edge, on the backdrop. */
export function ceiling(print: Print): string {
  if (print.subject.cover !== 'overcast') return '';
  const kind = cloudKindOf(print);
  const high = times(5, (index) => cloud(print, kind, placing(index * 620 - 1290, 62, -1.9, 1)));
  const low = times(6, (index) =>
    cloud(
      print,
      kind,
      placing(index * 470 - 1130, 112 + (index % 2) * 14, index % 2 ? -1.5 : 1.5, 0.95),
    ),
  );
  return group(farClouds(print), high, low);
}

/** The lesser clouds of an open sky; most of them come into view only on a wide plate. */
export function lesserClouds(print: Print): string {
  const { subject, hand } = print;
  if (subject.cover === 'clear' || subject.cover === 'overcast') return '';
  const at = (x: number, y: number, scale: number): string =>
    cloud(print, cloudKindOf(print), placing(x * hand.inward, y, scale, scale * 0.85));
  const always = [at(-430, 210, 0.55), at(790, 130, 0.6)];
  const more = subject.cover === 'partly' && [
    at(490, 112, 0.72),
    at(290, 246, 0.45),
    at(1180, 190, 0.9),
    at(-700, 120, 0.8),
  ];
  return group(farClouds(print), always, more);
}

/** The cloud that says how much of the sky is covered, and from which things fall. */
export function mainCloud(print: Print): string {
  const { subject, hand } = print;
  if (subject.cover === 'clear') return '';
  const kind = cloudKindOf(print);
  const figures = {
    few: () => cloud(print, kind, placing(70 * hand.inward, CLOUD_BASE + 8, 0.55)),
    partly: () => cloud(print, kind, placing(34 * hand.inward, CLOUD_BASE)),
    overcast: () =>
      subject.precipitation?.rhythm === 'intermittent'
        ? join(
            cloud(print, kind, placing(-112, CLOUD_BASE - 8, 0.56, 0.8)),
            cloud(print, kind, placing(118, CLOUD_BASE, -0.56, 0.85)),
          )
        : cloud(print, kind, placing(0, CLOUD_BASE, 1.1, 1.05)),
  };
  return group(nearClouds(print), figures[subject.cover]());
}

export function drifting(...figures: string[]): string {
  return moving('drift', figures);
}
