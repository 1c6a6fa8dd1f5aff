import { HOUR_MS, MINUTE_MS } from '../accounts/time.ts';
import { unwrapCause } from '../core/errors.ts';
import type { Handler } from '../core/http.ts';
import type { Log } from '../core/log.ts';
import { type ApiParts, createWidgetApi, type WidgetApi, type WidgetManager } from './api.ts';
import { createWidgetRecords, noSuchWidget, type Owner, type RecordParts } from './records.ts';
import type { ListedWidget, SavedWidget } from './schemas.ts';
import { sweepWidgets } from './sweep.ts';
import { createViewCounts, type ViewCounts } from './view-counts.ts';
import { createKnownWidgets, type KnownWidgets } from './view/known-widgets.ts';
import { createOembed } from './view/oembed.ts';
import { createView, type View, type ViewParts } from './view/view.ts';

/** Well within the 10 s in which a change reaches every instance, even if one round fails. */
const CATCH_UP_EVERY_MS = 2_000;

export type WidgetParts = RecordParts & ApiParts & Omit<ViewParts, 'known' | 'counts'>;

export interface Widgets extends WidgetManager {
  api: WidgetApi;
  view: View;
  oembed: Handler;
  /** Takes in what other instances have changed, as happens every two seconds. */
  catchUp(): Promise<void>;
  /** Deletes old views and changes, as happens every hour. */
  sweep(): Promise<void>;
  /** Stores the views still in memory. The store stays open. */
  close(): Promise<void>;
}

/** Rounds never overlap, and an outage is logged once. */
function repeat(work: () => Promise<void>, everyMs: number, failure: string, log: Log): () => void {
  let isRunning = false;
  let isFailing = false;

  async function run(): Promise<void> {
    if (isRunning) return;
    isRunning = true;
    try {
      await work();
      isFailing = false;
    } catch (error) {
      if (!isFailing) log.warn({ err: unwrapCause(error) }, failure);
      isFailing = true;
    }
    isRunning = false;
  }

  const timer = setInterval(() => void run(), everyMs).unref();
  return () => clearInterval(timer);
}

function createManager(parts: RecordParts, known: KnownWidgets, counts: ViewCounts): WidgetManager {
  const records = createWidgetRecords(parts);

  async function reload(saved: SavedWidget): Promise<SavedWidget> {
    await known.reload(saved.id);
    return saved;
  }

  async function list(owner: Owner, id?: string): Promise<ListedWidget[]> {
    await counts.flush();
    return (await records.list(owner, id)).map(({ widget }) => widget);
  }

  return {
    create: (owner, request) => records.create(owner, request).then(reload),
    update: (owner, id, request) => records.update(owner, id, request).then(reload),
    list,
    async get(owner, id) {
      const [widget] = await list(owner, id);
      if (!widget) throw noSuchWidget();
      return widget;
    },
    async remove(owner, id) {
      await records.remove(owner, id);
      await known.reload(id);
    },
  };
}

export function createWidgets(parts: WidgetParts): Widgets {
  const { store, clock, log } = parts;
  const known = createKnownWidgets(store, clock);
  const counts = createViewCounts(parts);
  const manager = createManager(parts, known, counts);
  const viewParts = { ...parts, known, counts };
  const sweep = (): Promise<void> => sweepWidgets(parts);
  const flushFailure = 'cannot store the views of widgets';
  const stops = [
    repeat(known.catchUp, CATCH_UP_EVERY_MS, 'cannot learn of changes to widgets', log),
    repeat(counts.flush, MINUTE_MS, flushFailure, log),
    repeat(sweep, HOUR_MS, 'cannot tidy widgets', log),
  ];

  return {
    ...manager,
    api: createWidgetApi(parts, manager),
    view: createView(viewParts),
    oembed: createOembed(viewParts),
    catchUp: known.catchUp,
    sweep,
    async close() {
      for (const stop of stops) stop();
      await counts
        .flush()
        .catch((error: unknown) => log.warn({ err: unwrapCause(error) }, flushFailure));
    },
  };
}
