// What a host reads when a widget's URL is pasted: the page's tags, and the oEmbed reply.
import { coerceNumber } from '../../core/coerce.ts';
import { escapeHtml } from '../../core/escape.ts';
import type { Size } from '../../graphics/layout/size.ts';
import { sizeOf } from '../../kinds/graphic.ts';
import { OEMBED_PATH, widgetUrl } from '../address.ts';
import type { Oembed } from '../schemas.ts';
import { type Overrides, toQuery } from './query.ts';
import { markAsOembed } from './refresh.ts';
import type { ParsedWidget } from './stored-widget.ts';

const PROVIDER = 'Weatherglass';

function sizeOfView({ spec }: ParsedWidget, { width, height }: Overrides): Size {
  return sizeOf(spec, { width: width ?? spec.width, height: height ?? spec.height });
}

function pageUrl(baseUrl: string, { id, spec }: ParsedWidget, overrides: Overrides): string {
  return widgetUrl(baseUrl, id) + (spec.format === 'html' ? '' : '.html') + toQuery(overrides);
}

/** The discovery link of oEmbed, and the Open Graph tags. */
export function previewTags(baseUrl: string, widget: ParsedWidget, overrides: Overrides): string {
  const url = pageUrl(baseUrl, widget, overrides);
  const oembed = `${baseUrl}${OEMBED_PATH}?url=${encodeURIComponent(url)}`;
  const { width, height } = sizeOfView(widget, overrides);
  const property = (name: string, content: string): string =>
    `<meta property="og:${name}" content="${escapeHtml(content)}">`;
  return (
    `<link rel="alternate" type="application/json+oembed" href="${escapeHtml(oembed)}">` +
    property('type', 'website') +
    property('title', widget.title) +
    property('url', url) +
    property('image', `${widgetUrl(baseUrl, widget.id)}.png${toQuery(overrides)}`) +
    property('image:width', String(width)) +
    property('image:height', String(height))
  );
}

/** Hosts send 0 or nothing for no bound. */
function readBound(text: string | null): number {
  const pixels = coerceNumber(text);
  return typeof pixels === 'number' && pixels >= 1 ? Math.floor(pixels) : Infinity;
}

/** The widget keeps its shape, and shrinks to `maxwidth` and `maxheight`. */
export function describeOembed(
  baseUrl: string,
  widget: ParsedWidget,
  overrides: Overrides,
  parameters: URLSearchParams,
): Oembed {
  const size = sizeOfView(widget, overrides);
  const scale = Math.min(
    1,
    readBound(parameters.get('maxwidth')) / size.width,
    readBound(parameters.get('maxheight')) / size.height,
  );
  const width = Math.max(1, Math.round(size.width * scale));
  const height = Math.max(1, Math.round(size.height * scale));
  const source = escapeHtml(markAsOembed(pageUrl(baseUrl, widget, overrides)));
  const { title } = widget;
  return {
    version: '1.0',
    type: 'rich',
    title,
    provider_name: PROVIDER,
    provider_url: baseUrl,
    // WordPress keeps `frameborder`, and drops a `style`.
    html: `<iframe src="${source}" width="${width}" height="${height}" title="${escapeHtml(title)}" frameborder="0"></iframe>`,
    width,
    height,
  };
}
