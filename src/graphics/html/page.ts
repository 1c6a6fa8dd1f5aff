import { gzipSync } from 'node:zlib';
import { escapeHtml } from '../../core/escape.ts';
import type { Artwork, Inks, Look } from '../../core/look.ts';
import type { ChartContent, Common, PictureContent } from '../content.ts';
import type { Library } from '../files/library.ts';
import { CONTENT_TYPES, type Rendition } from '../presentation.ts';
import { iconCss, sceneCss } from './card-css.ts';
import { afterArtwork, beforeArtwork } from './card.ts';
import { chartMarkup } from './chart.ts';
import { compileCss, hashSource, PAGE_CSS, policyFor, schemeRule } from './css.ts';
import { joinGzipped, joinPlain } from './gzip.ts';
import { optionsCss } from './options-css.ts';
import { measureViewport } from './viewport.ts';

/** Past this many characters of labels, compressing them keeps the page within one round trip. */
const LONG_NAME = 96;
/** A chart's page is compressed for each request. The next level saves 3% and takes half as long again. */
const CHART_GZIP_LEVEL = 3;
/** A page this long repeats itself from far back, and there a higher level saves a seventh. */
const LONG_CHART = { characters: 100_000, gzipLevel: 6 };

function pageHead({ locale, name, head }: Common, rootClass = ''): string {
  const direction = locale.direction === 'rtl' ? ' dir="rtl"' : '';
  const root = `<html lang="${escapeHtml(locale.lang)}"${direction}${rootClass && ` class=${rootClass}`}>`;
  // The tag is optional, but not to every program that looks for what is in it.
  const opening = head ? `<head><meta charset=utf-8>${head}` : '<meta charset=utf-8>';
  return `<!doctype html>${root}${opening}<title id=n>${escapeHtml(name)}</title>`;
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
  const css = PAGE_CSS + measureViewport(compileCss(rules)) + artwork.motionCss;
  const html = pageStyle(css) + beforeArtwork(drawing, 'aria-labelledby="n"');
  return { html, policy: policyFor(css) };
}

/** Compressed on the spot, so that no page holds a generation slot while others arrive. */
function wholePage(plain: Buffer, policy: string, gzip: boolean, level?: number): Rendition {
  const body = gzip ? gzipSync(plain, { level }) : plain;
  return { contentType: CONTENT_TYPES.html, body, gzipped: gzip, policy };
}

/** Joins a request's words to a pre-rendered part. Every new card comes this way: keep it lean. */
export function picturePage(content: PictureContent, gzip: boolean): Rendition {
  const { common, part } = content;
  const { presentation } = common;
  const head = pageHead(common, presentation.motion ? part.motionClass : '');
  let tail = `${afterArtwork(content)}</main>`;
  let { policy } = part;
  if (presentation.scheme ?? presentation.corners) {
    const css = schemeRule(presentation) + measureViewport(compileCss(optionsCss(content)));
    tail += `<style>${css}</style>`;
    policy += ` ${hashSource(css)}`;
  }
  if (!gzip || common.name.length > LONG_NAME) {
    return wholePage(joinPlain(head, part.middle, tail), policy, gzip);
  }
  const body = joinGzipped(head, part.middle, tail);
  return { contentType: CONTENT_TYPES.html, body, gzipped: true, policy };
}

export function chartPage(content: ChartContent, library: Library, gzip: boolean): Rendition {
  const { common } = content;
  const markup = chartMarkup(content, library, 'page', 'c');
  const css = PAGE_CSS + schemeRule(common.presentation) + markup.css;
  const page = `${pageHead(common)}${pageStyle(css)}${markup.body}</main>`;
  const level = page.length > LONG_CHART.characters ? LONG_CHART.gzipLevel : CHART_GZIP_LEVEL;
  return wholePage(Buffer.from(page), policyFor(css), gzip, level);
}
