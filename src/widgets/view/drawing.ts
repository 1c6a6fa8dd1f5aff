// Draws what views ask for. An <img> never tries again, so images queue and take no generation slot.
import { hash } from 'node:crypto';
import pLimit from 'p-limit';
import type { Clock } from '../../core/clock.ts';
import { ApiError } from '../../core/errors.ts';
import { createRenditionCache, type RenditionCache } from '../../embeds/render/cache.ts';
import { isImage } from '../../embeds/request/presentation.ts';
import type { Rendition } from '../../graphics/presentation.ts';
import { type Graphic, sizeOf } from '../../kinds/graphic.ts';
import type { Generator } from '../../kinds/graphics.ts';
import type { Spec } from '../../kinds/kind.ts';
import { createQueues } from '../../limits/queues.ts';
import type { RateLimit } from '../../limits/rate-limit.ts';
import type { Overrides } from './query.ts';

const PIXELS_A_DRAW = 500_000;
/** Enough to keep the rasteriser busy, and so few that a signed URL's image waits little. */
const IMAGES_AT_ONCE = 2;
const MOST_WAITING_IMAGES = 1_000;

export interface Drawing {
  graphic: Graphic;
  key: string;
  /** The length of the graphic's JSON. */
  size: number;
  widgetId: string;
  /** What it takes of the widget's limit, if it has to be drawn as an image. */
  draws: number;
}

export interface DrawingParts {
  generate: Generator;
  drawLimit: RateLimit;
  clock: Clock;
}

/** The saved image is free in any scheme, so that nobody can use up the limit to blank a page. */
export function countDraws(spec: Spec, overrides: Overrides): number {
  if (Object.keys(overrides).every((field) => field === 'scheme')) return 0;
  if (overrides.width === undefined && overrides.height === undefined) return 1;
  const { width, height } = sizeOf(spec);
  return Math.ceil((width * height) / PIXELS_A_DRAW);
}

export function toDrawing(graphic: Graphic, widgetId: string, draws: number): Drawing {
  const json = JSON.stringify(graphic);
  return { graphic, key: hash('sha256', json, 'base64'), size: json.length, widgetId, draws };
}

export function createDrawer({
  generate,
  drawLimit,
  clock,
}: DrawingParts): RenditionCache<Drawing> {
  const enqueue = createQueues();
  const inTurn = pLimit(IMAGES_AT_ONCE);

  async function spend({ widgetId, draws }: Drawing): Promise<void> {
    const { allowed, resetSeconds } = await drawLimit.take(widgetId, draws);
    if (allowed) return;
    const message = 'This widget has had too many new images drawn. Wait for Retry-After.';
    throw new ApiError('rate_limited', message, { retryAfterSeconds: resetSeconds });
  }

  async function drawImage(drawing: Drawing, gzip: boolean, network: string): Promise<Rendition> {
    if (inTurn.pendingCount >= MOST_WAITING_IMAGES) {
      const message = 'Too many images are waiting to be drawn. Try again shortly.';
      throw new ApiError('busy', message, { retryAfterSeconds: 5 });
    }
    if (drawing.draws > 0) await spend(drawing);
    // Addresses take turns, so that one page of many images does not hold up the others.
    return enqueue(network, () => inTurn(generate, drawing.graphic, gzip));
  }

  return createRenditionCache<Drawing>(
    (drawing, gzip, network) =>
      isImage(drawing.graphic.spec)
        ? drawImage(drawing, gzip, network)
        : generate(drawing.graphic, gzip),
    clock,
  );
}
