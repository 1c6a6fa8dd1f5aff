import { promisify } from 'node:util';
import { gzip as gzipWithCallback } from 'node:zlib';
import type { Rendition } from './graphic.ts';

export const CONTENT_TYPES = {
  html: 'text/html; charset=utf-8',
  svg: 'image/svg+xml; charset=utf-8',
  png: 'image/png',
};

const compress = promisify(gzipWithCallback);

/** Compresses, if asked, off the main thread. */
export async function documentRendition(
  format: 'html' | 'svg',
  plain: Buffer,
  policy: string,
  gzip: boolean,
): Promise<Rendition> {
  const body = gzip ? await compress(plain) : plain;
  return { contentType: CONTENT_TYPES[format], body, gzipped: gzip, policy };
}
