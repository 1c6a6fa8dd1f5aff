import { syllablePartWidth } from './syllables.ts';

const NARROW = " !'(),./:;I[]fijlrt|";
const WIDE = '%@MWmw';

const ASCII_WIDTHS = Float32Array.from({ length: 128 }, (_, code) => {
  const sign = String.fromCharCode(code);
  if (NARROW.includes(sign)) return 0.35;
  if (WIDE.includes(sign)) return 0.95;
  return sign >= 'A' && sign <= 'Z' ? 0.72 : 0.61;
});

/** No-break spaces, and the marks of direction and joining that take no room. */
const SPACES = '\u00a0\u202f';
const INVISIBLE = /[\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069]/;

/** Arabic letters differ in width more than most. Its vowel marks have none. */
const ARABIC = { narrow: 'اأإآل', wide: 'سشصض', marks: /[\u064b-\u065f\u0670]/ };

function arabicWidth(sign: string): number {
  if (ARABIC.marks.test(sign) || INVISIBLE.test(sign)) return 0;
  if (ARABIC.narrow.includes(sign)) return 0.33;
  return ARABIC.wide.includes(sign) ? 1.1 : 0.56;
}

function punctuationWidth(sign: string): number {
  if (INVISIBLE.test(sign)) return 0;
  return SPACES.includes(sign) ? 0.35 : 0.7;
}

function unitWidth(unit: number): number {
  if (unit < 0x80) return ASCII_WIDTHS[unit] as number;
  if (unit === 0xb0) return 0.45;
  if (unit === 0xa0 || (unit >= 0x2000 && unit < 0x2070)) {
    return punctuationWidth(String.fromCharCode(unit));
  }
  if (unit >= 0x600 && unit < 0x700) return arabicWidth(String.fromCharCode(unit));
  if (unit >= 0x300 && unit < 0x370) return 0;
  if (unit < 0x530) return 0.66;
  // Armenian and Georgian.
  if (unit < 0x590 || (unit >= 0x10a0 && unit < 0x1100)) return 0.73;
  if (unit < 0x1100) return 0.56;
  if (unit >= 0x2190 && unit < 0x2200) return 0.9;
  if (unit < 0x2600) return 0.7;
  // Half of an emoji or a rare ideograph.
  if (unit >= 0xd800 && unit < 0xe000) return 0.65;
  return 1.02;
}

/** The width of text in ems. It is a generous guess, as a visitor's fonts are unknown. */
export function emWidth(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    width += (unit < 0x900 ? undefined : syllablePartWidth(text, index)) ?? unitWidth(unit);
  }
  return width;
}

/** From Hebrew to Khmer: scripts whose letters join or stack, and that spacing would break. */
const UNSPACED_SCRIPTS = /[\u0590-\u1cff\ufb1d-\ufdff\ufe70-\ufefc]/;

export function takesSpacing(text: string): boolean {
  return !UNSPACED_SCRIPTS.test(text);
}
