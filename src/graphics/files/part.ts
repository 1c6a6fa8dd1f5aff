import { constants, inflateRawSync } from 'node:zlib';
import type { Artwork, Inks, Slot } from '../../core/look.ts';
import type { Names } from '../../core/scoped-names.ts';
import { type Deflated, deflatedPiece } from '../html/gzip.ts';

/** A part's file is this as one line of JSON, then the middle of an HTML page, deflated. */
export interface PartHeader extends Omit<Artwork, 'markup'> {
  inks: Inks;
  /** The page's Content-Security-Policy. */
  policy: string;
  /** The byte of the page's middle at which the artwork's markup starts. It runs to the end. */
  markupStart: number;
  /** Where its layers lie, and the theme's own names for its ids and classes, which layers use. */
  layers?: { slots: Slot[]; names: Names };
}

export interface Part extends PartHeader {
  middle: Deflated;
}

export function encodePart(header: PartHeader, deflated: Uint8Array): Buffer {
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), deflated]);
}

export function decodePart(file: Buffer): Part {
  const lineEnd = file.indexOf('\n');
  const header = JSON.parse(file.toString('utf8', 0, lineEnd)) as PartHeader;
  const deflated = file.subarray(lineEnd + 1);
  const plain = inflateRawSync(deflated, { finishFlush: constants.Z_SYNC_FLUSH });
  // The copy lets go of the inflater's larger buffer.
  return { ...header, middle: deflatedPiece(Buffer.from(plain), deflated) };
}

export function artworkOf({ middle, markupStart, motionCss, motionClass }: Part): Artwork {
  return { markup: middle.plain.toString('utf8', markupStart), motionCss, motionClass };
}

/** The same artwork under other names, so that it can stand in one page twice. */
export function renameArtwork(artwork: Artwork, scope: string): Artwork {
  const { markup, motionCss, motionClass } = artwork;
  return {
    markup: markup.replaceAll(motionClass, scope),
    motionCss: motionCss.replaceAll(motionClass, scope),
    motionClass: scope,
  };
}
