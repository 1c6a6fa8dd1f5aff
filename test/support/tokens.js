import { createHash } from 'node:crypto';
import { decodeJwt } from 'jose';

export const tokenOf = (signedUrl) => new URL(signedUrl).searchParams.get('t');

export const kidOf = (secret) => createHash('sha256').update(secret).digest('hex').slice(0, 8);

export const bytesOf = (secret) => new TextEncoder().encode(secret);

/** The spec that a mint's reply carries, without the values that a token leaves implied. */
export const specOf = (reply) => decodeJwt(tokenOf(reply.json.signed_url)).spec;
