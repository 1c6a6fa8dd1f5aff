import { crc32 } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { Clock } from '../../core/clock.ts';
import { usualSize } from '../../graphics/content.ts';
import type { Generator, Graphic, Rendition } from '../../graphics/graphic.ts';
import type { Size } from '../../graphics/layout/size.ts';
import type { Slots } from '../../limits/slots.ts';
import { createTurns, type Turns } from '../../limits/turns.ts';
import { createIntake } from './intake.ts';

const CACHE_BYTES = 32 * 1024 * 1024;
const CACHE_ENTRIES = 5_000;
/** It starts with the CRC-32 of what was compressed. */
const GZIP_TRAILER_BYTES = 8;

export interface TaggedRendition extends Rendition {
  etag: string;
  /** The size that its kind has when none is asked for. */
  usualSize: Size;
}

/** A graphic with the text that identifies it. */
export interface Keyed {
  graphic: Graphic;
  key: string;
  /** Whether it was made for a `place`. */
  live: boolean;
}

export function keyed(graphic: Graphic, live: boolean): Keyed {
  return { graphic, key: JSON.stringify(graphic), live };
}

export type Renditions = (
  subject: Keyed,
  gzip: boolean,
  network: string,
) => TaggedRendition | Promise<TaggedRendition>;

function tagged({ contentType, body, gzipped, policy }: Rendition, size: Size): TaggedRendition {
  const checksum = gzipped ? body.readUInt32LE(body.length - GZIP_TRAILER_BYTES) : crc32(body);
  const etag = `"${body.length}-${checksum}"`;
  return { contentType, body, gzipped, policy, etag, usualSize: size };
}

interface Workshop {
  generate: Generator;
  slots: Slots;
  turns: Turns;
  mayKeep: () => boolean;
}

type Shelf = (subject: Keyed, network: string) => TaggedRendition | Promise<TaggedRendition>;

/** One encoding's graphics. They never go stale: live weather that changes has another key. */
function createShelf({ generate, slots, turns, mayKeep }: Workshop, gzip: boolean): Shelf {
  const inFlight = new Map<string, Promise<TaggedRendition>>();
  const cache = new LRUCache<string, TaggedRendition>({
    max: CACHE_ENTRIES,
    maxSize: CACHE_BYTES,
    sizeCalculation: (rendition, key) => rendition.body.length + key.length,
  });

  function make({ graphic, live }: Keyed, network: string): ReturnType<Generator> {
    const inSlot = (): ReturnType<Generator> => slots.run(network, () => generate(graphic, gzip));
    // The weather of a page's live embeds arrives at once, and they must not crowd each other out.
    return live ? turns(network, async () => inSlot()) : inSlot();
  }

  function keep({ graphic, key }: Keyed, made: Rendition): TaggedRendition {
    const rendition = tagged(made, usualSize(graphic));
    // An image is always worth keeping: it costs far more to make than a page.
    if (graphic.format !== 'html' || mayKeep()) cache.set(key, rendition);
    return rendition;
  }

  return (subject, network) => {
    const known = cache.get(subject.key) ?? inFlight.get(subject.key);
    if (known) return known;
    const made = make(subject, network);
    if (!(made instanceof Promise)) return keep(subject, made);

    const making = made
      .then((rendition) => keep(subject, rendition))
      .finally(() => inFlight.delete(subject.key));
    inFlight.set(subject.key, making);
    return making;
  };
}

/** Only a graphic that is neither cached nor being made takes a generation slot. */
export function createRenditions(generate: Generator, slots: Slots, clock: Clock): Renditions {
  const workshop = { generate, slots, turns: createTurns(), mayKeep: createIntake(clock) };
  const plain = createShelf(workshop, false);
  const gzipped = createShelf(workshop, true);
  return (subject, gzip, network) => {
    const shelf = gzip && subject.graphic.format !== 'png' ? gzipped : plain;
    return shelf(subject, network);
  };
}
