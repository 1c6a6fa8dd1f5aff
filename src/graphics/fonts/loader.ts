import { LRUCache } from 'lru-cache';
import type { Font } from 'satori';
import type { Pregenerated } from '../files/manifest.ts';
import { type FontFile, INVISIBLE, readFontIndex } from './coverage.ts';
import type { Cut } from './faces.ts';

const WORD_JOINER = '\u2060';
const ZERO_WIDTH_SPACE = '\u200b';
const KEYCAP = '\u20e3';
const STRAYING_SPACE = /(?<=[\p{Emoji}\p{Variation_Selector}\p{Nd}])(?<![0-9]) /gu;
const NO_SUCH_CHARACTER = '?';

export interface FontLoader {
  /** The files that `text` needs, best first, and the text as they can draw it. */
  choose(text: string, cuts: readonly Cut[]): { text: string; paths: string[] };
  /** These files as satori takes them, each under its path as a name. */
  load(paths: readonly string[]): Font[];
}

/**
 * satori sets a space in the font of what comes before it. After an emoji that is far too wide, and
 * after an Arabic digit it changes sides. A keycap cannot be put round a digit of another font.
 */
function prepareText(text: string): string {
  return text.replaceAll(KEYCAP, '').replace(STRAYING_SPACE, `${ZERO_WIDTH_SPACE} `);
}

export function createFontLoader(files: Pregenerated): FontLoader {
  const index = readFontIndex(files);
  const loaded = new Map<string, Buffer>();
  // satori keeps its work for as long as it is handed the very same array.
  const sets = new LRUCache<string, Font[]>({ max: 32 });

  function font(path: string): Font {
    const data = loaded.get(path) ?? files.read(path);
    loaded.set(path, data);
    return { name: path, data };
  }

  return {
    choose(text, cuts) {
      const candidates = cuts.flatMap((cut) => index[cut.name] ?? []);
      // The first has the space and the ellipsis.
      const needed = new Set(candidates.slice(0, 1));
      let previous: FontFile | undefined;
      let drawable = '';

      for (const character of prepareText(text)) {
        const attaches = /[\p{M}\p{Cf}\p{Emoji_Modifier}]/u.test(character);
        if (attaches && (previous?.characters.includes(character) || INVISIBLE.test(character))) {
          drawable += character;
          continue;
        }
        previous = candidates.find((file) => file.characters.includes(character));
        if (!previous) {
          drawable += INVISIBLE.test(character) ? ' ' : NO_SUCH_CHARACTER;
          continue;
        }
        needed.add(previous);
        // satori sets a character and its marks in one font, unless something parts them.
        drawable += attaches ? WORD_JOINER + character : character;
      }
      const chosen = candidates.filter((file) => needed.has(file));
      return { text: drawable, paths: chosen.map((file) => file.path) };
    },
    load(paths) {
      const key = paths.join();
      const fonts = sets.get(key) ?? paths.map(font);
      sets.set(key, fonts);
      return fonts;
    },
  };
}
