import { hash } from 'node:crypto';

const BLOCK_BYTES = 64;
const DIGEST_BYTES = 32;
const INNER_PAD = 0x36;
const OUTER_PAD = 0x5c;
const MOST_BYTES_PER_LETTER = 3;

/** Gives a text's signature in base64url. */
export type Hmac = (text: string) => string;

function paddedKey(key: Buffer, pad: number, room: number): Buffer {
  const block = Buffer.alloc(BLOCK_BYTES + room);
  for (let at = 0; at < BLOCK_BYTES; at += 1) block[at] = (key[at] ?? 0) ^ pad;
  return block;
}

/**
 * HMAC-SHA-256 (RFC 2104) from two one-shot hashes. Node's own makes a native object on each call,
 * which adds nearly a tenth to the render of a new token.
 */
export function createHmac(secret: string): Hmac {
  const bytes = Buffer.from(secret);
  const key = bytes.length > BLOCK_BYTES ? hash('sha256', bytes, 'buffer') : bytes;
  const outer = paddedKey(key, OUTER_PAD, DIGEST_BYTES);
  let inner = paddedKey(key, INNER_PAD, 0);

  return (text) => {
    const room = text.length * MOST_BYTES_PER_LETTER;
    if (inner.length < BLOCK_BYTES + room) inner = paddedKey(key, INNER_PAD, room);
    const end = BLOCK_BYTES + inner.write(text, BLOCK_BYTES);
    outer.write(hash('sha256', inner.subarray(0, end), 'binary'), BLOCK_BYTES, 'binary');
    return hash('sha256', outer, 'base64url');
  };
}
