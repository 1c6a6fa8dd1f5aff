// A part holds its picture in the default scenery. Any other is that part with its layers replaced.
import { constants, deflateRawSync } from 'node:zlib';
import type { LayerKind } from '../../core/look.ts';
import { scopeMarkup } from '../../core/scoped-names.ts';
import { deflatedPiece } from '../html/gzip.ts';
import { artworkOf, type Part } from './part.ts';

/** The layers of every picture of a theme, in one scenery or at one phase of the moon. */
export interface LayerFile {
  /** Markup, under the names that the theme gave. Pictures share a piece where they can. */
  pieces: string[];
  /** By a picture's name, the numbers of the pieces for its slots of this kind, in order. */
  pictures: Record<string, number[]>;
}

export function piecesOf({ pieces, pictures }: LayerFile, picture: string): string[] {
  return (pictures[picture] ?? []).map((number) => pieces[number] ?? '');
}

/** Slots of a kind that `pieces` lacks keep what they hold. The page's style sheet stays as it is. */
export function joinLayers(part: Part, pieces: Partial<Record<LayerKind, string[]>>): Part {
  const { layers, motionClass } = part;
  if (!layers) return part;
  const usual = artworkOf(part).markup;
  const names = structuredClone(layers.names);
  const waiting = structuredClone(pieces);

  let markup = '';
  let copied = 0;
  for (const { kind, start, end } of layers.slots) {
    const piece = waiting[kind]?.shift();
    if (piece === undefined) continue;
    markup += usual.slice(copied, start) + scopeMarkup(piece, motionClass, names);
    copied = end;
  }
  markup += usual.slice(copied);

  const opening = part.middle.plain.subarray(0, part.markupStart);
  const plain = Buffer.concat([opening, Buffer.from(markup)]);
  const deflated = deflateRawSync(plain, { level: 9, finishFlush: constants.Z_SYNC_FLUSH });
  // The copy lets go of the deflater's larger buffer.
  return { ...part, layers: undefined, middle: deflatedPiece(plain, Buffer.from(deflated)) };
}
