import { promisify } from 'node:util';
import { gzip as gzipWithCallback } from 'node:zlib';
import type { Rendition } from './graphic.ts';
import { policyFor } from './html/css.ts';

export const CONTENT_TYPES = {
  html: 'text/html; charset=utf-8',
  svg: 'image/svg+xml; charset=utf-8',
  png: 'image/png',
};

const compress = promisify(gzipWithCallback);

/** A document whose one style sheet is `css`. It is compressed off the main thread. */
export async function documentRendition(
  format: 'html' | 'svg',
  { text, css }: { text: string; css: string },
  gzip: boolean,
): Promise<Rendition> {
  const body = gzip ? await compress(text) : Buffer.from(text);
  return { contentType: CONTENT_TYPES[format], body, gzipped: gzip, policy: policyFor(css) };
}
