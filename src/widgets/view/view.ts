import { LRUCache } from 'lru-cache';
import { type ApiError, isApiError, toApiError } from '../../core/errors.ts';
import type { Incoming, Reply } from '../../core/http.ts';
import type { Log } from '../../core/log.ts';
import { createCacheAdmission } from '../../embeds/render/admission.ts';
import { acceptsGzip } from '../../embeds/render/negotiate.ts';
import { skipQueueInNginx } from '../../embeds/render/nginx.ts';
import { otherMethodReply } from '../../embeds/render/replies.ts';
import type { Abilities } from '../../embeds/request/presentation.ts';
import type { Format } from '../../graphics/presentation.ts';
import { loadGraphic, type LoadedGraphic, unavailableGraphic } from '../../kinds/graphic.ts';
import type { Dependencies } from '../../kinds/kind.ts';
import type { RateLimit } from '../../limits/rate-limit.ts';
import { parseWidgetFile } from '../address.ts';
import type { ViewCounts } from '../view-counts.ts';
import { countDraws, createDrawer, type Drawing, type DrawingParts, toDrawing } from './drawing.ts';
import type { KnownWidgets } from './known-widgets.ts';
import { previewTags } from './previews.ts';
import { readOverrides, specOfView } from './query.ts';
import { type Freshness, goneError, tooManyViewsError, unavailableReply } from './replies.ts';
import { viewRefusal, viewReply } from './replies.ts';
import { type KnownWidget, parseWidget } from './stored-widget.ts';

const REMEMBERED_URLS = 5_000;
/** Of JSON and URLs. As objects they take about twice as much. */
const REMEMBERED_CHARACTERS = 12_000_000;

export interface ViewParts extends Dependencies, DrawingParts {
  baseUrl: string;
  known: KnownWidgets;
  counts: ViewCounts;
  addressLimit: RateLimit;
  graphics: Abilities;
  log: Log;
}

/** `file` is what follows `/w/` in the path. */
export type View = (
  request: Incoming,
  file: string,
  options?: { isCounted: boolean },
) => Promise<Reply>;

/** What one URL of a widget last showed. */
interface Shown extends Freshness {
  widget: KnownWidget;
  origins: readonly string[];
  drawing: Drawing;
  /** Set if `drawing` is only a notice. */
  outage?: ApiError;
}

/** The whole view route. It waits for the database only for a widget that it does not know. */
export function createView(parts: ViewParts): View {
  const { baseUrl, known, counts, addressLimit, graphics, clock, log } = parts;
  const draw = createDrawer(parts);
  const mayRemember = createCacheAdmission(clock);
  const shownAt = new LRUCache<string, Shown>({
    max: REMEMBERED_URLS,
    maxSize: REMEMBERED_CHARACTERS,
    sizeCalculation: ({ drawing }, url) => drawing.size + url.length,
  });

  async function load(widget: KnownWidget, query: string, format?: Format): Promise<Shown> {
    const parsed = parseWidget(widget);
    const { id, spec: saved, origins } = parsed;
    const overrides = readOverrides(parsed, query, graphics);
    const spec = specOfView(saved, overrides, format ?? saved.format, graphics);
    const head = spec.format === 'html' ? previewTags(baseUrl, parsed, overrides) : undefined;

    function toShown({ graphic, freshUntil, expiresAt }: LoadedGraphic): Shown {
      const drawing = toDrawing({ ...graphic, spec, head }, id, countDraws(spec, overrides));
      return { widget, origins, drawing, freshUntil, expiresAt };
    }

    try {
      // The owner's own numbers are in the saved units, whichever the viewer asks for.
      return toShown(await loadGraphic({ ...spec, units: saved.units }, parts));
    } catch (error) {
      if (!isApiError(error) || error.code !== 'weather_unavailable') throw error;
      return { ...toShown({ graphic: unavailableGraphic(spec), freshUntil: 0 }), outage: error };
    }
  }

  async function show(request: Incoming, file: string, isCounted: boolean): Promise<Reply> {
    const { query, client, headers } = request;
    const named = parseWidgetFile(file);
    const finding = named && known.find(named.id);
    const widget = finding instanceof Promise ? await finding : finding;
    if (!widget) throw goneError();

    const url = query === '' ? file : `${file}?${query}`;
    let shown = shownAt.get(url);
    if (shown?.widget !== widget || clock.now() >= shown.freshUntil) {
      shown = await load(widget, query, named?.format);
      if (mayRemember()) shownAt.set(url, shown);
    }
    const drawn = draw(shown.drawing, acceptsGzip(headers['accept-encoding']), client.network);
    const rendition = drawn instanceof Promise ? await drawn : drawn;
    if (isCounted) counts.count(widget.id);
    if (!shown.outage) return viewReply(request, rendition, shown.origins, shown, clock.now());
    const notice = unavailableReply(request, shown.outage, rendition, shown.origins);
    return notice.status === 200 ? notice : skipQueueInNginx(request, notice);
  }

  return async (request, file, options) => {
    const { method } = request;
    if (method !== 'GET' && method !== 'HEAD') return otherMethodReply(method);
    try {
      const taking = addressLimit.take(request.client.network);
      const verdict = taking instanceof Promise ? await taking : taking;
      // This refusal leaves nothing in nginx, so that one address cannot flood the cache.
      if (!verdict.allowed) return viewRefusal(request, tooManyViewsError(verdict));
      return await show(request, file, options?.isCounted ?? method === 'GET');
    } catch (error) {
      return skipQueueInNginx(request, viewRefusal(request, toApiError(error, log)));
    }
  };
}
