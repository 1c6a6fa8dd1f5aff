// Writes a PNG from bands of rows that are compressed apart, so that the bands which no label
// touches are compressed once and used again.
import { constants, crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Size } from '../layout/size.ts';

export interface Band {
  /** Raw deflate blocks that end on a byte boundary. */
  blocks: Buffer;
  /** The Adler-32 and the length of what they hold. */
  checksum: number;
  length: number;
}

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const ZLIB_HEADER = Buffer.from('7801', 'hex');
const EMPTY_LAST_BLOCK = Buffer.from('0300', 'hex');
const COLOR_TYPES = { grey: 0, rgba: 6 };
/** The header ends with the only compression and filtering that PNG has, and no interlacing. */
const USUAL_METHODS = [0, 0, 0];
const GREY_LEVEL = 6;
const NO_FILTER = 0;
const ADLER_MODULUS = 65521;
/** So many bytes can be summed without overflowing 31 bits. */
const ADLER_RUN = 3800;

/** Rows as PNG holds them, each behind a byte that names its filter. Drawn art needs none. */
export function scanlines(pixels: Buffer, width: number): Buffer {
  const stride = width * 4;
  const lines = Buffer.allocUnsafe(pixels.length + pixels.length / stride);
  for (let from = 0, to = 0; from < pixels.length; from += stride, to += stride + 1) {
    lines[to] = NO_FILTER;
    pixels.copy(lines, to + 1, from, from + stride);
  }
  return lines;
}

export function compressBand(lines: Buffer, level: number): Band {
  const blocks = deflateRawSync(lines, { level, finishFlush: constants.Z_SYNC_FLUSH });
  // The copy lets go of the compressor's larger buffer.
  return { blocks: Buffer.from(blocks), checksum: adler32(lines), length: lines.length };
}

export function expandBand({ blocks, length }: Band): Buffer {
  return inflateRawSync(blocks, { finishFlush: constants.Z_SYNC_FLUSH, chunkSize: length + 64 });
}

/** Node offers no Adler-32, though PNG needs one. */
function adler32(bytes: Buffer): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length;) {
    const end = Math.min(bytes.length, at + ADLER_RUN);
    for (; at < end; at++) {
      low = (low + (bytes[at] as number)) | 0;
      high = (high + low) | 0;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

function joinedChecksum(bands: readonly Band[]): number {
  let low = 1;
  let high = 0;
  for (const { checksum, length } of bands) {
    const carried = (length % ADLER_MODULUS) * (low + ADLER_MODULUS - 1);
    high = (high + (checksum >>> 16) + carried) % ADLER_MODULUS;
    low = (low + (checksum & 0xffff) + ADLER_MODULUS - 1) % ADLER_MODULUS;
  }
  return high * 0x10000 + low;
}

function uint32(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...data: Buffer[]): Buffer[] {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return [uint32(body.length - type.length), body, uint32(crc32(body))];
}

function assemble({ width, height }: Size, pixelFormat: number[], bands: readonly Band[]): Buffer {
  const blocks = bands.map((band) => band.blocks);
  return Buffer.concat([
    SIGNATURE,
    ...chunk(
      'IHDR',
      uint32(width),
      uint32(height),
      Buffer.from([...pixelFormat, ...USUAL_METHODS]),
    ),
    ...chunk('IDAT', ZLIB_HEADER, ...blocks, EMPTY_LAST_BLOCK, uint32(joinedChecksum(bands))),
    ...chunk('IEND'),
  ]);
}

export function encodePng(size: Size, bands: readonly Band[]): Buffer {
  return assemble(size, [8, COLOR_TYPES.rgba], bands);
}

/** `values` has a byte for each pixel, of which the highest bits are kept. */
export function encodeGreyPng(size: Size, values: Uint8ClampedArray, greys: number): Buffer {
  const bits = Math.log2(greys);
  const stride = 1 + Math.ceil((size.width * bits) / 8);
  const lines = Buffer.alloc(stride * size.height, NO_FILTER);
  for (let y = 0, from = 0; y < size.height; y++) {
    for (let bit = 0; bit < size.width * bits; bit += bits, from++) {
      const to = y * stride + 1 + (bit >> 3);
      const shade = (values[from] as number) >> (8 - bits);
      lines[to] = (lines[to] as number) | (shade << (8 - bits - (bit & 7)));
    }
  }
  return assemble(size, [bits, COLOR_TYPES.grey], [compressBand(lines, GREY_LEVEL)]);
}
