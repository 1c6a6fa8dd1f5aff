import { gzipSync } from 'node:zlib';
import type { Artwork, Inks, Look } from '../../core/look.ts';
import type { Content, PictureContent } from '../content.ts';
import { CONTENT_TYPES, type Rendition } from '../graphic.ts';
import { escapeHtml } from '../../core/escape.ts';
import { iconCss, sceneCss } from './card-css.ts';
import { afterArtwork, beforeArtwork } from './card.ts';
import { compiled, PAGE_CSS, policyFor } from './css.ts';
import { joinGzipped, joinPlain } from './gzip.ts';
import { type Markup, noticeMarkup } from './panel.ts';
import { stripMarkup } from './strip.ts';

function pageHead({ graphic, words }: Content, rootClass = ''): string {
  const direction = words.direction === 'rtl' ? ' dir="rtl"' : '';
  const root = `<html lang="${escapeHtml(graphic.lang)}"${direction}${rootClass && ` class=${rootClass}`}>`;
  return `<!doctype html>${root}<meta charset=utf-8><title id=n>${escapeHtml(words.name)}</title>`;
}

function pageStyle(css: string): string {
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

/** Compressed on the spot, so that no page holds a generation slot while others arrive. */
function wholePage(plain: Buffer, policy: string, gzip: boolean): Rendition {
  const body = gzip ? gzipSync(plain) : plain;
  return { contentType: CONTENT_TYPES.html, body, gzipped: gzip, policy };
}

/** Past this many letters of labels, compressing them keeps the page within one round trip. */
const LONG_NAME = 96;

/** Joins a request's words to a pre-rendered part. Every new card comes this way: keep it lean. */
function picturePage(content: PictureContent, gzip: boolean): Rendition {
  const { graphic, part, look, words } = content;
  const head = pageHead(content, graphic.motion ? part.motionClass : '');
  const tail = `${afterArtwork(words, look)}</main>`;
  if (!gzip || words.name.length > LONG_NAME) {
    return wholePage(joinPlain(head, part.middle, tail), part.policy, gzip);
  }
  const body = joinGzipped(head, part.middle, tail);
  return { contentType: CONTENT_TYPES.html, body, gzipped: true, policy: part.policy };
}

function composedPage(content: Content, markup: Markup, gzip: boolean): Rendition {
  const css = PAGE_CSS + compiled(markup.rules) + markup.motionCss;
  const text = `${pageHead(content)}${pageStyle(css)}${markup.body}</main>`;
  return wholePage(Buffer.from(text), policyFor(css), gzip);
}

export function renderPage(content: Content, gzip: boolean): Rendition {
  if (content.form === 'strip') return composedPage(content, stripMarkup(content), gzip);
  if (content.form === 'notice') return composedPage(content, noticeMarkup(content), gzip);
  return picturePage(content, gzip);
}
