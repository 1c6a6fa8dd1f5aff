import { promisify } from 'node:util';
import { gzip as gzipWithCallback } from 'node:zlib';
import { type Content, iconMotion, scopeOf, usualSize } from '../content.ts';
import { artworkOf, renamed } from '../files/part.ts';
import { CONTENT_TYPES, type Rendition } from '../graphic.ts';
import { policyFor } from '../html/css.ts';
import { chosenSize } from '../layout/size.ts';
import { stripSize } from '../layout/strip.ts';
import type { Rasteriser } from '../raster/pool.ts';
import { noticeSheet } from './notice.ts';
import { iconSheet, sceneSheet } from './picture.ts';
import type { Sheet } from './sheet.ts';
import { stripSheet } from './strip.ts';
import { svgDocument } from './svg.ts';

const compress = promisify(gzipWithCallback);

interface Composition {
  sheet: Sheet;
  css: string;
  scope: string;
}

function compose(content: Content, format: 'svg' | 'png'): Composition {
  if (content.form === 'strip') {
    const sheet = stripSheet(content, stripSize(content.graphic, content.words));
    return { sheet, css: iconMotion(content), scope: content.scope };
  }
  const { graphic, look } = content;
  const size = chosenSize(graphic, usualSize(graphic));
  if (content.form === 'notice') {
    return { sheet: noticeSheet(content, size), css: '', scope: content.scope };
  }

  // A PNG keeps the artwork's own names, by which the rasteriser knows a ground that it has drawn.
  const stored = artworkOf(content.part);
  const artwork = format === 'svg' ? renamed(stored, scopeOf(graphic)) : stored;
  const setting = { artwork, inks: content.part.inks, words: content.words, size, format };
  const sheet = content.form === 'icon' ? iconSheet(setting) : sceneSheet(setting, look);
  return { sheet, css: graphic.motion ? artwork.motionCss : '', scope: artwork.motionClass };
}

export async function renderImage(
  content: Content,
  rasteriser: Rasteriser,
  gzip: boolean,
): Promise<Rendition> {
  const format = content.graphic.format === 'png' ? 'png' : 'svg';
  const { sheet, css, scope } = compose(content, format);
  const { lang } = content.graphic;
  const { typeface } = content.look;

  if (format === 'png') {
    const body = await rasteriser.run({ format, sheet, typeface, lang });
    return { contentType: CONTENT_TYPES.png, body, gzipped: false };
  }

  const { width, height, ground, fixedText, labels } = sheet;
  const outlines =
    fixedText || labels
      ? await rasteriser.run({ format, sheet: { ...sheet, ground: '' }, typeface, lang })
      : '';
  const { name } = content.words;
  const text = svgDocument({
    width,
    height,
    name,
    lang,
    css,
    scope,
    content: ground + outlines.toString(),
  });
  const body = gzip ? await compress(text) : Buffer.from(text);
  return { contentType: CONTENT_TYPES.svg, body, gzipped: gzip, policy: policyFor(css) };
}
