import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import pLimit from 'p-limit';
import { ApiError, invalidRequest } from '../core/errors.ts';
import { LONGEST_PASSWORD, SHORTEST_PASSWORD } from './schemas.ts';

interface Cost {
  /** The logarithm of scrypt's N. */
  ln: number;
  r: number;
  p: number;
}

/** Of OWASP's equally strong settings for scrypt, the one that takes 32 MiB. */
const COST: Cost = { ln: 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const HASH_BYTES = 32;
/** Half of Node's thread pool: the rest stays free for files and compression. */
const AT_ONCE = 2;
const MOST_WAITING = 16;

const STORED = /^\$scrypt\$ln=(\d+),r=(\d+),p=(\d+)\$([^$]+)\$([^$]+)$/;

export interface Passwords {
  /** Refuses a password that is too short or too long. */
  hash(password: string): Promise<string>;
  /** Takes as long without a stored hash as with one. */
  matches(password: string, stored: string | null | undefined): Promise<boolean>;
}

function derive(password: string, salt: Buffer, { ln, r, p }: Cost): Promise<Buffer> {
  const options = { N: 2 ** ln, r, p, maxmem: 2 * 128 * r * 2 ** ln };
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, HASH_BYTES, options, (error, derived) =>
      error ? reject(error) : resolve(derived),
    );
  });
}

function unpadded(bytes: Buffer): string {
  return bytes.toString('base64').replace(/=+$/, '');
}

function requireValidLength(password: string): void {
  const { length } = [...password];
  if (length >= SHORTEST_PASSWORD && length <= LONGEST_PASSWORD) return;
  throw invalidRequest(
    `A password must have ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD} characters.`,
    'password',
  );
}

export function createPasswords(): Passwords {
  const limit = pLimit(AT_ONCE);

  function deriveQueued(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
    if (limit.pendingCount < MOST_WAITING) return limit(derive, password, salt, cost);
    throw new ApiError('busy', 'Too many people are signing in at once. Try again shortly.', {
      retryAfterSeconds: 2,
    });
  }

  return {
    async hash(password) {
      requireValidLength(password);
      const salt = randomBytes(SALT_BYTES);
      const derived = await deriveQueued(password, salt, COST);
      const { ln, r, p } = COST;
      return `$scrypt$ln=${ln},r=${r},p=${p}$${unpadded(salt)}$${unpadded(derived)}`;
    },

    async matches(password, stored) {
      const [, ln, r, p, salt = '', hash = ''] = STORED.exec(stored ?? '') ?? [];
      const cost = hash ? { ln: Number(ln), r: Number(r), p: Number(p) } : COST;
      const derived = await deriveQueued(password, Buffer.from(salt, 'base64'), cost);
      const expected = Buffer.from(hash, 'base64');
      return expected.length === HASH_BYTES && timingSafeEqual(derived, expected);
    },
  };
}
