import { crc32 } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { Clock } from '../../core/clock.ts';
import type { Rendition } from '../../graphics/presentation.ts';
import type { Graphic } from '../../kinds/graphic.ts';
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

interface Keyed {
  graphic: Graphic;
  key: string;
}

/** Makes a graphic for a client's network. It is called only for what is not cached or being made. */
type Make<Item> = (item: Item, gzip: boolean, network: string) => Rendition | Promise<Rendition>;

export type RenditionCache<Item> = (
  item: Item,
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

/** A small buffer is a slice of a shared block, all of which a cache would keep alive. */
function copyOutOfPool(body: Buffer): Buffer {
  if (body.length === body.buffer.byteLength) return body;
  const copy = Buffer.allocUnsafeSlow(body.length);
  body.copy(copy);
  return copy;
}

function createEncodingCache<Item extends Keyed>(
  make: Make<Item>,
  mayKeep: () => boolean,
): RenditionCache<Item> {
  const inFlight = new Map<string, Promise<TaggedRendition>>();
  const cache = new LRUCache<string, TaggedRendition>({
    max: CACHE_ENTRIES,
    maxSize: CACHE_BYTES,
    sizeCalculation: (rendition, key) => rendition.body.length + key.length,
  });

  function keep({ graphic, key }: Item, made: Rendition): TaggedRendition {
    const rendition = tagRendition(made, describeGraphic(graphic.spec, made));
    // An image is always worth keeping: it costs far more to make than a page.
    if (isImage(graphic.spec) || mayKeep()) {
      rendition.body = copyOutOfPool(rendition.body);
      cache.set(key, rendition);
    }
    return rendition;
  }

  return (item, gzip, network) => {
    const known = cache.get(item.key) ?? inFlight.get(item.key);
    if (known) return known;
    const made = make(item, gzip, network);
    if (!(made instanceof Promise)) return keep(item, made);

    const making = made
      .then((rendition) => keep(item, rendition))
      .finally(() => inFlight.delete(item.key));
    inFlight.set(item.key, making);
    return making;
  };
}

/** Finished graphics. They never go stale: live weather that changes has another key. */
export function createRenditionCache<Item extends Keyed>(
  make: Make<Item>,
  clock: Clock,
): RenditionCache<Item> {
  const mayKeep = createCacheAdmission(clock);
  const plain = createEncodingCache(make, mayKeep);
  const gzipped = createEncodingCache(make, mayKeep);
  return (item, gzip, network) =>
    gzip && item.graphic.spec.format !== 'png'
      ? gzipped(item, true, network)
      : plain(item, false, network);
}
