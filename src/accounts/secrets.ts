import { hash, randomBytes } from 'node:crypto';
import { crc32 } from 'node:zlib';

const KEY = /^(wg_[0-9a-f]{48})([0-9a-f]{8})$/;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** `wg_` and 32 bits, which leaves 160 that only the holder knows. */
export const KEY_PREFIX_LENGTH = 11;

/** What is stored in the place of a random secret. Such a secret needs no slow hash. */
export function digestOf(text: string): string {
  return hash('sha256', text, 'hex');
}

export function newToken(): string {
  return randomBytes(24).toString('hex');
}

function checksumOf(text: string): string {
  return crc32(text).toString(16).padStart(8, '0');
}

export function newKey(): string {
  const body = `wg_${newToken()}`;
  return body + checksumOf(body);
}

/** Tells a mistyped or made-up key without asking the database. */
export function isWellFormedKey(key: string): boolean {
  const [, body, checksum] = KEY.exec(key) ?? [];
  return body !== undefined && checksum === checksumOf(body);
}

/** An id as it is stored, or for other text one that matches nothing. */
export function asId(text: string): string {
  const id = text.toLowerCase();
  return UUID.test(id) ? id : '';
}
