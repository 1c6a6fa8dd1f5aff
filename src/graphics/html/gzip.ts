// Gzips a page whose middle was deflated at build time, by putting stored blocks round it.
import { crc32 } from 'node:zlib';

export interface Deflated {
  plain: Buffer;
  /** Raw deflate blocks that end on a byte boundary, none of them marked as the last. */
  deflated: Buffer;
  crc: number;
  /** What a CRC is multiplied by to carry it past `plain`. */
  crcShift: number;
}

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3);
const BLOCK_HEADER_BYTES = 5;
const TRAILER_BYTES = 8;
const CRC_POLYNOMIAL = 0xedb88320;
const POLYNOMIAL_ONE = 0x80000000;

/** The product of two polynomials modulo the CRC's own, as in zlib's `crc32_combine`. */
function multiply(first: number, second: number): number {
  let product = 0;
  for (let a = first | 0, b = second | 0; a !== 0; a <<= 1) {
    product ^= b & (a >> 31);
    b = (b >>> 1) ^ (CRC_POLYNOMIAL & -(b & 1));
  }
  return product;
}

/** x to the power of the number of bits in `length` bytes. */
function shiftFor(length: number): number {
  let shift = POLYNOMIAL_ONE;
  let square = POLYNOMIAL_ONE >>> 8;
  for (let rest = length; rest > 0; rest >>= 1) {
    if (rest & 1) shift = multiply(shift, square);
    square = multiply(square, square);
  }
  return shift;
}

export function deflatedPiece(plain: Buffer, deflated: Buffer): Deflated {
  return { plain, deflated, crc: crc32(plain), crcShift: shiftFor(plain.length) };
}

/** Writes `text` as a stored block at `start`, and returns its bytes there. */
function writeStored(out: Buffer, start: number, text: string, last: boolean): Buffer {
  const textStart = start + BLOCK_HEADER_BYTES;
  const length = out.write(text, textStart);
  out[start] = last ? 1 : 0;
  out.writeUInt16LE(length, start + 1);
  out.writeUInt16LE(length ^ 0xffff, start + 3);
  return out.subarray(textStart, textStart + length);
}

export function joinPlain(head: string, middle: Deflated, tail: string): Buffer {
  return Buffer.concat([Buffer.from(head), middle.plain, Buffer.from(tail)]);
}

/** `head` and `tail` are each under 64 KiB. */
export function joinGzipped(head: string, middle: Deflated, tail: string): Buffer {
  const headLength = Buffer.byteLength(head);
  const tailLength = Buffer.byteLength(tail);
  const middleStart = GZIP_HEADER.length + BLOCK_HEADER_BYTES + headLength;
  const tailStart = middleStart + middle.deflated.length;
  const trailerStart = tailStart + BLOCK_HEADER_BYTES + tailLength;

  const out = Buffer.allocUnsafe(trailerStart + TRAILER_BYTES);
  out.set(GZIP_HEADER);
  const headCrc = crc32(writeStored(out, GZIP_HEADER.length, head, false));
  out.set(middle.deflated, middleStart);
  const middleCrc = (multiply(middle.crcShift, headCrc) ^ middle.crc) >>> 0;
  out.writeUInt32LE(crc32(writeStored(out, tailStart, tail, true), middleCrc), trailerStart);
  out.writeUInt32LE(headLength + middle.plain.length + tailLength, trailerStart + 4);
  return out;
}
