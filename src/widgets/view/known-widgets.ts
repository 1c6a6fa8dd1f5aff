// The widgets that this instance has shown, kept in memory and in step with the store.
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import type { Clock } from '../../core/clock.ts';
import { ApiError } from '../../core/errors.ts';
import type { Store } from '../../store/index.ts';
import { isWellFormedId } from '../address.ts';
import { readChanges } from './changes.ts';
import { type KnownWidget, readKnownWidgets, weighWidget } from './stored-widget.ts';

/** About 130,000 cards. */
const KNOWN_BYTES = 64 * 1024 * 1024;
const REMEMBERED_MISSES = 10_000;
/** Not for good: a missing widget may yet be copied in from another database. */
const MISS_REMEMBERED_MS = 10_000;
const IDS_A_QUERY = 100;
/** So made-up ids cost the database 20 queries a second at most. */
const PAUSE_AFTER_MISS_MS = 50;
const MOST_WAITING_QUERIES = 20;

export interface KnownWidgets {
  /** At once for a widget that is known. Rejects with `store_unavailable` or `busy`. */
  find(id: string): KnownWidget | undefined | Promise<KnownWidget | undefined>;
  /** Takes in what this instance has just saved or removed. */
  reload(id: string): Promise<void>;
  /** Takes in what any instance has changed, and who is suspended. */
  catchUp(): Promise<void>;
}

interface Batch {
  ids: Set<string>;
  done: Promise<Map<string, KnownWidget>>;
}

export function createKnownWidgets(store: Store, clock: Clock): KnownWidgets {
  const known = new LRUCache<string, KnownWidget>({
    maxSize: KNOWN_BYTES,
    sizeCalculation: weighWidget,
  });
  const missingUntil = new LRUCache<string, number>({ max: REMEMBERED_MISSES });
  // Reads go one by one, so that an older answer cannot overwrite a newer one.
  const inTurn = pLimit(1);
  let suspended = new Set<string | null>();
  /** Of the last change taken in. `undefined` until a widget is first asked for. */
  let serial: number | undefined;
  let openBatch: Batch | undefined;
  let pause: Promise<void> | undefined;

  async function load(ids: readonly string[]): Promise<Map<string, KnownWidget>> {
    const widgets = await store.read((db) => readKnownWidgets(db, ids));
    const found = new Map(widgets.map((widget) => [widget.id, widget]));
    for (const widget of widgets) known.set(widget.id, widget);
    for (const id of ids) if (!found.has(id)) known.delete(id);
    return found;
  }

  async function takeInChanges(): Promise<void> {
    const changes = await store.read((db) => readChanges(db, serial));
    suspended = new Set(changes.suspended);
    if (changes.widgetIds === 'unknown') {
      known.clear();
      missingUntil.clear();
    } else {
      const outdated = changes.widgetIds.filter((id) => known.has(id));
      while (outdated.length > 0) await load(outdated.splice(0, IDS_A_QUERY));
    }
    ({ serial } = changes);
  }

  async function loadBatch(ids: Set<string>): Promise<Map<string, KnownWidget>> {
    await pause;
    if (openBatch?.ids === ids) openBatch = undefined;
    let found: Map<string, KnownWidget> | undefined;
    try {
      if (serial === undefined) await takeInChanges();
      found = await load([...ids]);
      for (const id of ids)
        if (!found.has(id)) missingUntil.set(id, clock.now() + MISS_REMEMBERED_MS);
      return found;
    } finally {
      if (found?.size !== ids.size) pause = sleep(PAUSE_AFTER_MISS_MS);
    }
  }

  function joinBatch(id: string): Batch['done'] {
    if (!openBatch || openBatch.ids.size >= IDS_A_QUERY) {
      if (inTurn.pendingCount >= MOST_WAITING_QUERIES) {
        const message = 'Too many widgets are being looked up. Try again shortly.';
        throw new ApiError('busy', message, { retryAfterSeconds: 2 });
      }
      const ids = new Set<string>();
      openBatch = { ids, done: inTurn(loadBatch, ids) };
    }
    openBatch.ids.add(id);
    return openBatch.done;
  }

  function unlessSuspended(widget: KnownWidget | undefined): KnownWidget | undefined {
    return widget && suspended.has(widget.userId) ? undefined : widget;
  }

  return {
    find(id) {
      const widget = known.get(id);
      if (widget) return unlessSuspended(widget);
      if (!isWellFormedId(id) || clock.now() < (missingUntil.get(id) ?? 0)) return undefined;
      return joinBatch(id).then((found) => unlessSuspended(found.get(id)));
    },

    // The change is stored by now, so a failure here must not fail its request.
    reload: (id) =>
      inTurn(async () => {
        try {
          if (serial === undefined) await takeInChanges();
          await load([id]);
        } catch {
          known.delete(id);
        }
      }),

    catchUp: () => inTurn(() => (serial === undefined ? undefined : takeInChanges())),
  };
}
