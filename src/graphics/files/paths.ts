/** Where things are within `pregenerated/`. */

export const THEMES_FILE = 'themes.json';
export const FONTS_FILE = 'fonts/fonts.json';

export const CODES: readonly number[] = Array.from({ length: 100 }, (_, code) => code);

export interface Subject {
  theme: string;
  drawing: 'scene' | 'icon';
  code: number;
  night: boolean;
}

function stem({ code, night }: Subject): string {
  return `${code}-${night ? 'night' : 'day'}`;
}

/** A standalone picture, such as `alibrio/scene/63-night.svg`. */
export function svgPath(subject: Subject): string {
  return `${subject.theme}/${subject.drawing}/${stem(subject)}.svg`;
}

export function partPath(subject: Subject): string {
  return `${subject.theme}/parts/${subject.drawing}-${stem(subject)}.part`;
}
