import type { LayeredArtwork } from '../../src/art/layers.ts';
import type { LayerFile } from '../../src/graphics/files/layers.ts';
import { layerPath, pictureName, type PictureId } from '../../src/graphics/files/paths.ts';
import type { OutputFile } from './write.ts';

interface GrowingFile {
  /** Each distinct piece, with its number. */
  pieces: Map<string, number>;
  pictures: LayerFile['pictures'];
}

export interface LayerCollector {
  add(subject: PictureId, slots: LayeredArtwork<unknown>['slots']): void;
  files(): OutputFile[];
}

/** Sorts the layers of many pictures into one file for each scenery and each phase of the moon. */
export function createLayerCollector(): LayerCollector {
  const files = new Map<string, GrowingFile>();

  function addPiece(path: string, picture: string, piece: string): void {
    const file: GrowingFile = files.get(path) ?? { pieces: new Map(), pictures: {} };
    files.set(path, file);
    const number = file.pieces.get(piece) ?? file.pieces.size;
    file.pieces.set(piece, number);
    (file.pictures[picture] ??= []).push(number);
  }

  return {
    add(subject, slots) {
      for (const { kind, variants } of slots) {
        for (const [variant, piece] of variants) {
          addPiece(layerPath(subject.theme, kind, variant), pictureName(subject), piece);
        }
      }
    },
    files: () =>
      [...files].map(([path, { pieces, pictures }]) => {
        const file: LayerFile = { pieces: [...pieces.keys()], pictures };
        return [path, JSON.stringify(file)];
      }),
  };
}
