import type { Clock } from '../../core/clock.ts';
import type { Graphic } from '../../kinds/graphic.ts';
import type { Generator } from '../../kinds/graphics.ts';
import { createQueues } from '../../limits/queues.ts';
import type { Slots } from '../../limits/slots.ts';
import { isImage } from '../request/presentation.ts';
import { createRenditionCache, type RenditionCache } from './cache.ts';

/** A graphic with the text that identifies it. */
export interface KeyedGraphic {
  graphic: Graphic;
  key: string;
  /** Whether it changes with the weather or the time. */
  live: boolean;
}

/** A graphic that never changes follows from its spec, which is quicker to spell than the whole. */
export function keyGraphic(graphic: Graphic, live: boolean): KeyedGraphic {
  return { graphic, key: JSON.stringify(live ? graphic : graphic.spec), live };
}

export type Renditions = RenditionCache<KeyedGraphic>;

/** Only a graphic that is neither cached nor being made takes a generation slot. */
export function createRenditions(generate: Generator, slots: Slots, clock: Clock): Renditions {
  const enqueue = createQueues();

  return createRenditionCache<KeyedGraphic>(({ graphic, live }, gzip, network) => {
    const inSlot = (): ReturnType<Generator> => slots.run(network, () => generate(graphic, gzip));
    if (!live) return inSlot();
    // The weather of a page's live embeds arrives at once, and they must not crowd each other out.
    // Images are slow, so they have a queue of their own.
    return enqueue(isImage(graphic.spec) ? `${network} images` : network, async () => inSlot());
  }, clock);
}
