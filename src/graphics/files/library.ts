import { LRUCache } from 'lru-cache';
import type { LayerKind, Look } from '../../core/look.ts';
import {
  DEFAULT_SCENERY,
  EVERY_SCENERY,
  nearestScenery,
  sceneryName,
  turnMoon,
} from '../../core/scenery.ts';
import type { Scenery, Surroundings } from '../../core/scenery.ts';
import { joinLayers, type LayerFile, piecesOf } from './layers.ts';
import type { Pregenerated } from './manifest.ts';
import { decodePart, type Part } from './part.ts';
import { CODES, layerPath, partPath, pictureName, type PictureId, THEMES_FILE } from './paths.ts';

/** The themes and their parts. A part is read on first use and kept: there are 400 to a theme. */
export interface Library {
  themes: readonly string[];
  look(theme: string): Look;
  /** In other surroundings than the default, a part is joined from its layers on first use. */
  part(subject: PictureId & Surroundings): Part;
  /** The nearest to the wanted scenery that the theme draws. */
  scenery(theme: string, wanted: Surroundings): Scenery;
  /** Those that the theme draws besides the default. */
  sceneries(theme: string): Scenery[];
}

interface ThemeCache {
  theme: string;
  look: Look;
  scene: Map<number, Part>;
  icon: Map<number, Part>;
}

const JOINED_MAX_BYTES = 32 * 2 ** 20;
const DEFAULT_NAME = sceneryName(DEFAULT_SCENERY);

export function createLibrary(files: Pregenerated): Library {
  const looks = JSON.parse(files.read(THEMES_FILE).toString()) as Record<string, Look>;
  const caches = Object.entries(looks).map(([theme, look]): ThemeCache => {
    return { theme, look, scene: new Map(), icon: new Map() };
  });
  const layerFiles = new Map<string, LayerFile>();
  const joined = new LRUCache<string, Part>({
    maxSize: JOINED_MAX_BYTES,
    sizeCalculation: ({ middle }) => middle.plain.length + middle.deflated.length,
  });

  /** A token can outlive its theme, and is then drawn in the default one. */
  function cacheOf(theme: string): ThemeCache {
    return caches.find((cache) => cache.theme === theme) ?? (caches[0] as ThemeCache);
  }

  function storedPart(subject: PictureId): Part {
    const cache = cacheOf(subject.theme);
    const kept = cache[subject.drawing];
    const index = subject.code + (subject.night ? CODES.length : 0);
    let part = kept.get(index);
    if (!part) {
      part = decodePart(files.read(partPath({ ...subject, theme: cache.theme })));
      kept.set(index, part);
    }
    return part;
  }

  function hasLayer(theme: string, scenery: Scenery): boolean {
    const path = layerPath(cacheOf(theme).theme, 'scenery', sceneryName(scenery));
    return Object.hasOwn(files.manifest.files, path);
  }

  function drawnScenery(theme: string, wanted: Surroundings): Scenery {
    return nearestScenery(
      wanted,
      (one) => sceneryName(one) === DEFAULT_NAME || hasLayer(theme, one),
    );
  }

  function readPieces(subject: PictureId, kind: LayerKind, variant: string): string[] {
    const path = layerPath(cacheOf(subject.theme).theme, kind, variant);
    const file = layerFiles.get(path) ?? (JSON.parse(files.read(path).toString()) as LayerFile);
    layerFiles.set(path, file);
    return piecesOf(file, pictureName(subject));
  }

  function joinPart(stored: Part, subject: PictureId & Surroundings): Part {
    const has = (kind: LayerKind): boolean =>
      stored.layers?.slots.some((slot) => slot.kind === kind) ?? false;
    const name = sceneryName(drawnScenery(subject.theme, subject));
    const scenery = has('scenery') && name !== DEFAULT_NAME;
    const moon = has('moon') ? subject.moon : undefined;
    if (!scenery && !moon) return stored;
    return joinLayers(stored, {
      scenery: scenery ? readPieces(subject, 'scenery', name) : undefined,
      moon:
        moon &&
        readPieces(subject, 'moon', String(moon.phase)).map((piece) => turnMoon(piece, moon)),
    });
  }

  return {
    themes: Object.keys(looks),
    look: (theme) => cacheOf(theme).look,
    scenery: drawnScenery,
    sceneries: (theme) => EVERY_SCENERY.filter((scenery) => hasLayer(theme, scenery)),
    part(subject) {
      const stored = storedPart(subject);
      const { landscape, season, skyline, moon } = subject;
      if (!stored.layers || !(landscape ?? season ?? moon)) return stored;

      const picture = `${subject.theme} ${pictureName(subject)}`;
      const key = `${picture} ${landscape} ${season} ${skyline} ${moon?.phase} ${moon?.southern}`;
      let part = joined.get(key);
      if (!part) {
        part = joinPart(stored, subject);
        joined.set(key, part);
      }
      return part;
    },
  };
}
