import type { Pregenerated } from '../files/manifest.ts';
import { FONTS_FILE } from '../files/paths.ts';

export interface FontFile {
  path: string;
  /** Every character that it can draw. */
  letters: string;
}

/** The files of each cut, by its name. */
export type FontIndex = Record<string, FontFile[]>;

/** Joiners, direction marks, variation selectors and spaces, which need no glyph. */
export const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\s]/u;

export function readFontIndex(files: Pregenerated): FontIndex {
  return JSON.parse(files.read(FONTS_FILE).toString()) as FontIndex;
}

function allCodePoints(index: FontIndex): Set<number | undefined> {
  const covered = new Set<number | undefined>();
  for (const { letters } of Object.values(index).flat()) {
    for (const letter of letters) covered.add(letter.codePointAt(0));
  }
  return covered;
}

/** Finds the letters of a text that no font has, from a list made at build time. */
export function createLetterCheck(files: Pregenerated): (text: string) => string[] {
  let covered: Set<number | undefined> | undefined;

  return (text) => {
    if (!/[^ -~]/.test(text)) return [];
    covered ??= allCodePoints(readFontIndex(files));
    const missing = new Set<string>();
    for (const letter of text) {
      if (!covered.has(letter.codePointAt(0)) && !INVISIBLE.test(letter)) missing.add(letter);
    }
    return [...missing];
  };
}
