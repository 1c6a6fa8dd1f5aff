export type Direction = 'ltr' | 'rtl';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const TEMPERATURE = /(?<!\p{Nd})[−+-]?\p{Nd}+(?:[.,٫]\p{Nd}+)?\s?°(?:\s?[CF])?/gu;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** By the first letter, as `dir="auto"` has it. */
export function directionOf(text: string): Direction {
  return hasRightToLeft(/\p{L}/u.exec(text)?.[0] ?? '') ? 'rtl' : 'ltr';
}

/** Among right-to-left words `−3 °C` would come out as `C° 3−`, unless it is isolated. */
export function isolateTemperatures(text: string, before: string, after: string): string {
  return hasRightToLeft(text) ? text.replace(TEMPERATURE, `${before}$&${after}`) : text;
}
