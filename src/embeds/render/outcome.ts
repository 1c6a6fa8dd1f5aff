// A frame hides its status from the page, but not its `Server-Timing`. So `<weather-glass>` reads
// from there how the render went and how to show it, and needs no second request.
import { followsVisitor, type Rendition } from '../../graphics/presentation.ts';
import { sizeOf, usualSizeOf } from '../../kinds/graphic.ts';
import { DEFAULT_KIND, kindOf } from '../../kinds/index.ts';
import type { Spec } from '../../kinds/kind.ts';
import { isImage } from '../request/presentation.ts';

/** A proxy may allow a reply's headers only 4 KiB in all. */
const LONGEST_ENCODED_NAME = 1500;

function nameMetric(metric: 'name' | 'text', name = ''): string {
  const encoded = encodeURIComponent(name.toWellFormed());
  return encoded && encoded.length <= LONGEST_ENCODED_NAME ? `,${metric};desc="${encoded}"` : '';
}

/** What follows `graphic` or `refused` in the header. `client/outcome.ts` says what each part means. */
export function describeGraphic(spec: Spec, { name }: Rendition): string {
  const { width, height } = isImage(spec) ? sizeOf(spec) : usualSizeOf(spec);
  let metrics = `;desc=${width}x${height}`;
  if (spec.format === 'text' || spec.format === 'json') return metrics + nameMetric('text', name);
  if (isImage(spec)) return metrics + nameMetric('name', name);

  if (followsVisitor(spec)) metrics += ',scheme;desc=dark';
  if ('draw' in kindOf(spec)) metrics += ',ratio;desc=auto';
  // A card is the weather as such, and has no bytes to spare.
  return spec.kind === DEFAULT_KIND.name ? metrics : metrics + nameMetric('name', name);
}
