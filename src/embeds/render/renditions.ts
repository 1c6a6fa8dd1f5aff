import { crc32 } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { Clock } from '../../core/clock.ts';
import type { Rendition } from '../../graphics/presentation.ts';
import type { Graphic } from '../../kinds/graphic.ts';
import type { Generator } from '../../kinds/graphics.ts';
import { createQueues, type Enqueue } from '../../limits/queues.ts';
import type { Slots } from '../../limits/slots.ts';
import { isImage } from '../request/presentation.ts';
import { createCacheAdmission } from './admission.ts';
import { describeGraphic } from './outcome.ts';

const CACHE_BYTES = 32 * 1024 * 1024;
const CACHE_ENTRIES = 5_000;
/** It starts with the CRC-32 of what was compressed. */
const GZIP_TRAILER_BYTES = 8;

export interface TaggedRendition extends Rendition {
  etag: string;
  /** How `<weather-glass>` is to show it, as the end of a `Server-Timing` header. */
  description: string;
}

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

export type Renditions = (
  keyed: KeyedGraphic,
  gzip: boolean,
  network: string,
) => TaggedRendition | Promise<TaggedRendition>;

function tagRendition(
  { contentType, body, gzipped, policy }: Rendition,
  description: string,
): TaggedRendition {
  const checksum = gzipped ? body.readUInt32LE(body.length - GZIP_TRAILER_BYTES) : crc32(body);
  const etag = `"${body.length}-${checksum}"`;
  return { contentType, body, gzipped, policy, etag, description };
}

interface CacheDependencies {
  generate: Generator;
  slots: Slots;
  enqueue: Enqueue;
  mayKeep: () => boolean;
}

type Cache = (keyed: KeyedGraphic, network: string) => TaggedRendition | Promise<TaggedRendition>;

/** One encoding's graphics. They never go stale: live weather that changes has another key. */
function createCache(
  { generate, slots, enqueue, mayKeep }: CacheDependencies,
  gzip: boolean,
): Cache {
  const inFlight = new Map<string, Promise<TaggedRendition>>();
  const cache = new LRUCache<string, TaggedRendition>({
    max: CACHE_ENTRIES,
    maxSize: CACHE_BYTES,
    sizeCalculation: (rendition, key) => rendition.body.length + key.length,
  });

  function make({ graphic, live }: KeyedGraphic, network: string): ReturnType<Generator> {
    const inSlot = (): ReturnType<Generator> => slots.run(network, () => generate(graphic, gzip));
    if (!live) return inSlot();
    // The weather of a page's live embeds arrives at once, and they must not crowd each other out.
    // Images are slow, so they have a queue of their own.
    return enqueue(isImage(graphic.spec) ? `${network} images` : network, async () => inSlot());
  }

  function keep({ graphic, key }: KeyedGraphic, made: Rendition): TaggedRendition {
    const rendition = tagRendition(made, describeGraphic(graphic.spec, made));
    // An image is always worth keeping: it costs far more to make than a page.
    if (isImage(graphic.spec) || mayKeep()) cache.set(key, rendition);
    return rendition;
  }

  return (keyed, network) => {
    const known = cache.get(keyed.key) ?? inFlight.get(keyed.key);
    if (known) return known;
    const made = make(keyed, network);
    if (!(made instanceof Promise)) return keep(keyed, made);

    const making = made
      .then((rendition) => keep(keyed, rendition))
      .finally(() => inFlight.delete(keyed.key));
    inFlight.set(keyed.key, making);
    return making;
  };
}

/** Only a graphic that is neither cached nor being made takes a generation slot. */
export function createRenditions(generate: Generator, slots: Slots, clock: Clock): Renditions {
  const mayKeep = createCacheAdmission(clock);
  const dependencies = { generate, slots, enqueue: createQueues(), mayKeep };
  const plain = createCache(dependencies, false);
  const gzipped = createCache(dependencies, true);
  return (keyed, gzip, network) => {
    const cache = gzip && keyed.graphic.spec.format !== 'png' ? gzipped : plain;
    return cache(keyed, network);
  };
}
