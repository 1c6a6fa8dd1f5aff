import { createHmac, createSecretKey, hash, timingSafeEqual } from 'node:crypto';
import { isRecord } from '../core/json-body.ts';

/** HS256 alone, and synchronous: WebCrypto, which JWT libraries use, costs more than a render. */
export interface Jwt {
  sign(claims: object): string;
  /** The claims of a token that one of the secrets signed, in its canonical spelling. */
  verify(token: string): Record<string, unknown> | undefined;
}

const SIGNATURE_LENGTH = 43;

/** Gives a text's signature in base64url. */
type Hmac = (text: string) => string;

function hmacWith(secret: string): Hmac {
  const key = createSecretKey(secret, 'utf8');
  return (text) => createHmac('sha256', key).update(text).digest('base64url');
}

function encode(value: object): string {
  return Buffer.from(JSON.stringify(value)).toString('base64url');
}

function decode(segment: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(Buffer.from(segment, 'base64url').toString());
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The first secret signs; all verify. */
export function createJwt(secrets: readonly string[]): Jwt {
  const keys = secrets.map((secret) => {
    const kid = hash('sha256', secret).slice(0, 8);
    const header = encode({ alg: 'HS256', typ: 'JWT', kid });
    return { kid, header, hmac: hmacWith(secret) };
  });
  const [signer] = keys;
  if (!signer) throw new RangeError('Signing needs a secret.');
  // Two bytes to a character, so that any signature of the right length fills them.
  const presented = Buffer.alloc(SIGNATURE_LENGTH * 2);
  const expected = Buffer.alloc(SIGNATURE_LENGTH * 2);

  function hmacFor(header: string): Hmac | undefined {
    const ours = keys.find((candidate) => candidate.header === header);
    if (ours) return ours.hmac;
    const { alg, kid } = decode(header) ?? {};
    return alg === 'HS256' ? keys.find((candidate) => candidate.kid === kid)?.hmac : undefined;
  }

  return {
    sign(claims) {
      const signedPart = `${signer.header}.${encode(claims)}`;
      return `${signedPart}.${signer.hmac(signedPart)}`;
    },

    verify(token) {
      const [header = '', payload = '', signature = '', extra] = token.split('.', 4);
      const hmac = extra === undefined ? hmacFor(header) : undefined;
      if (!hmac || signature.length !== SIGNATURE_LENGTH) return undefined;
      // Compared as text: decoding would let four spellings of the last character pass.
      presented.write(signature, 'utf16le');
      expected.write(hmac(token.slice(0, -SIGNATURE_LENGTH - 1)), 'utf16le');
      return timingSafeEqual(presented, expected) ? decode(payload) : undefined;
    },
  };
}
