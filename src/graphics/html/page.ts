import type { Artwork, Inks, Look } from '../../core/look.ts';
import type { Part } from '../files/part.ts';
import type { Card, Picture, Rendition } from '../graphic.ts';
import { escapeText } from '../text/escape.ts';
import type { Words } from '../text/words.ts';
import { iconCss, sceneCss } from './card-css.ts';
import { afterArtwork, beforeArtwork } from './card.ts';
import { compiled, PAGE_CSS, policyFor } from './css.ts';
import { joinGzipped, joinPlain } from './gzip.ts';

export const HTML_TYPE = 'text/html; charset=utf-8';

export function pageHead(
  lang: string,
  words: Pick<Words, 'name' | 'direction'>,
  classes = '',
): string {
  const direction = words.direction === 'rtl' ? ' dir=rtl' : '';
  const root = `<html lang="${escapeText(lang)}"${direction}${classes && ` class=${classes}`}>`;
  return `<!doctype html>${root}<meta charset=utf-8><title id=n>${escapeText(words.name)}</title>`;
}

export function pageStyle(css: string): string {
  return `<meta name="viewport" content="width=device-width"><style>${css}</style><main>`;
}

/** The part of a page that no request changes, up to its artwork's markup. Made at build time. */
export function pageOpening(
  drawing: 'scene' | 'icon',
  artwork: Artwork & { inks: Inks },
  look: Look,
): { html: string; policy: string } {
  const rules = drawing === 'icon' ? iconCss(look) : sceneCss(look, artwork.inks);
  const css = PAGE_CSS + compiled(rules) + artwork.motionCss;
  const html = pageStyle(css) + beforeArtwork(drawing, 'aria-labelledby="n"');
  return { html, policy: policyFor(css) };
}

/** Joins a request's words to a pre-rendered part. Every new card comes this way: keep it lean. */
export function picturePage(
  graphic: Picture | Card,
  { part, look, words }: { part: Part; look: Look; words: Words },
  gzip: boolean,
): Rendition {
  const head = pageHead(graphic.lang, words, graphic.motion ? part.motionClass : '');
  const tail = `${afterArtwork(words, look)}</main>`;
  const body = (gzip ? joinGzipped : joinPlain)(head, part.middle, tail);
  return { contentType: HTML_TYPE, body, gzipped: gzip, policy: part.policy };
}
