import type { Pregenerated } from '../files/manifest.ts';
import { FONTS_FILE } from '../files/paths.ts';

export interface FontFile {
  path: string;
  /** Every character that it can draw. */
  characters: string;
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
  for (const { characters } of Object.values(index).flat()) {
    for (const character of characters) covered.add(character.codePointAt(0));
  }
  return covered;
}

/** Finds the characters of a text that no font has, from a list made at build time. */
export function createCharacterCheck(files: Pregenerated): (text: string) => string[] {
  let covered: Set<number | undefined> | undefined;

  return (text) => {
    if (!/[^ -~]/.test(text)) return [];
    covered ??= allCodePoints(readFontIndex(files));
    const missing = new Set<string>();
    for (const character of text) {
      if (!covered.has(character.codePointAt(0)) && !INVISIBLE.test(character))
        missing.add(character);
    }
    return [...missing];
  };
}
