import { promisify } from 'node:util';
import { gzip as gzipWithCallback } from 'node:zlib';
import type { Look } from '../../core/look.ts';
import type { Common } from '../content.ts';
import { policyFor } from '../html/css.ts';
import { CONTENT_TYPES, type Rendition } from '../presentation.ts';
import type { Rasteriser } from '../raster/pool.ts';
import type { Composition } from './sheet.ts';
import { svgDocument } from './svg.ts';

const compress = promisify(gzipWithCallback);

/** Has the rasteriser set the text, and for a PNG draw the whole. */
export async function renderImage(
  { common, look }: { common: Common; look: Look },
  { sheet, css, scope }: Composition,
  rasteriser: Rasteriser,
  gzip: boolean,
): Promise<Rendition> {
  const { format, lang } = common.presentation;
  const { typeface } = look;
  if (format === 'png') {
    const body = await rasteriser.run({ format, sheet, typeface, lang });
    return { contentType: CONTENT_TYPES.png, body, gzipped: false };
  }

  const { width, height, backdrop, fixedText, labels, chartText } = sheet;
  const outlines =
    (fixedText ?? labels ?? chartText)
      ? await rasteriser.run({ format: 'svg', sheet: { ...sheet, backdrop: '' }, typeface, lang })
      : '';
  const content = backdrop + outlines.toString();
  const rules = css(content);
  const text = svgDocument({ width, height, name: common.name, lang, css: rules, scope, content });
  const body = gzip ? await compress(text) : Buffer.from(text);
  return { contentType: CONTENT_TYPES.svg, body, gzipped: gzip, policy: policyFor(rules) };
}
