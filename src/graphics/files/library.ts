import type { Look } from '../../core/look.ts';
import type { Pregenerated } from './manifest.ts';
import { decodePart, type Part } from './part.ts';
import { CODES, partPath, type Subject, THEMES_FILE } from './paths.ts';

/** The themes and their parts. A part is read on first use and kept: there are 400 to a theme. */
export interface Library {
  themes: readonly string[];
  look(theme: string): Look;
  part(subject: Subject): Part;
}

interface Shelf {
  theme: string;
  look: Look;
  scene: Map<number, Part>;
  icon: Map<number, Part>;
}

export function createLibrary(files: Pregenerated): Library {
  const looks = JSON.parse(files.read(THEMES_FILE).toString()) as Record<string, Look>;
  const shelves = Object.entries(looks).map(([theme, look]): Shelf => {
    return { theme, look, scene: new Map(), icon: new Map() };
  });

  /** A token can outlive its theme, and is then drawn in the default one. */
  function shelfOf(theme: string): Shelf {
    return shelves.find((shelf) => shelf.theme === theme) ?? (shelves[0] as Shelf);
  }

  return {
    themes: Object.keys(looks),
    look: (theme) => shelfOf(theme).look,
    part(subject) {
      const shelf = shelfOf(subject.theme);
      const kept = shelf[subject.drawing];
      const slot = subject.code + (subject.night ? CODES.length : 0);
      let part = kept.get(slot);
      if (!part) {
        part = decodePart(files.read(partPath({ ...subject, theme: shelf.theme })));
        kept.set(slot, part);
      }
      return part;
    },
  };
}
