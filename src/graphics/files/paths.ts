/** Where things are within `pregenerated/`. */
import type { LayerKind } from '../../core/look.ts';

export const THEMES_FILE = 'themes.json';
export const FONTS_FILE = 'fonts/fonts.json';

export const CODES: readonly number[] = Array.from({ length: 100 }, (_, code) => code);

export interface PictureId {
  theme: string;
  drawing: 'scene' | 'icon';
  code: number;
  night: boolean;
}

function stem({ code, night }: PictureId): string {
  return `${code}-${night ? 'night' : 'day'}`;
}

/** A standalone picture, such as `alibrio/scene/63-night.svg`. An export adds a folder for each scenery. */
export function svgPath(subject: PictureId, scenery?: string): string {
  const folder = scenery ? `${scenery}/` : '';
  return `${subject.theme}/${subject.drawing}/${folder}${stem(subject)}.svg`;
}

export function sceneryPagePath(theme: string, scenery: string): string {
  return `${theme}-${scenery}.html`;
}

/** Tells a picture from the others of its theme. */
export function pictureName(subject: PictureId): string {
  return `${subject.drawing}-${stem(subject)}`;
}

export function partPath(subject: PictureId): string {
  return `${subject.theme}/parts/${pictureName(subject)}.part`;
}

/** Such as `alibrio/layers/scenery-city-winter.json` or `alibrio/layers/moon-4.json`. */
export function layerPath(theme: string, kind: LayerKind, variant: string): string {
  return `${theme}/layers/${kind}-${variant}.json`;
}
