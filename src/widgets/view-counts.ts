import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Context } from '../accounts/context.ts';
import { DAY_MS, dayOf } from '../accounts/time.ts';
import type { Clock } from '../core/clock.ts';
import type { Database } from '../store/tables.ts';
import { VIEW_DAYS } from './schemas.ts';

/** Few, because SQLite keeps a statement for each length of a list. */
const ROWS_A_STATEMENT = 100;
const ROWS_A_TRANSACTION = 1_000;

type Count = [widgetId: string, views: number];

/** Gathers views in memory, so that none waits for the disk. */
export interface ViewCounts {
  count(widgetId: string): void;
  /** Resolves once all that came before the call is stored. What cannot be stored is kept. */
  flush(): Promise<void>;
}

export function firstCountedDay(clock: Clock): string {
  return dayOf(clock.now() - (VIEW_DAYS - 1) * DAY_MS);
}

function split<Item>(items: readonly Item[], size: number): Item[][] {
  const length = Math.ceil(items.length / size);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
}

async function addViews(trx: Database, day: string, counts: readonly Count[]): Promise<void> {
  const ids = counts.map(([id]) => id);
  const stored = await trx.selectFrom('widgets').select('id').where('id', 'in', ids).execute();
  const existing = new Set(stored.map(({ id }) => id));
  const rows = counts
    .filter(([id]) => existing.has(id))
    .map(([id, views]) => ({ widget_id: id, day, views }));
  if (rows.length === 0) return;
  await trx
    .insertInto('widget_views')
    .values(rows)
    .onConflict((conflict) =>
      conflict.columns(['widget_id', 'day']).doUpdateSet((eb) => ({
        views: eb('widget_views.views', '+', eb.ref('excluded.views')),
      })),
    )
    .execute();
}

export function createViewCounts({ store, clock }: Context): ViewCounts {
  /** By the start of the day, then by widget. */
  const pending = new Map<number, Map<string, number>>();
  const oneAtATime = pLimit(1);

  async function flushDay(day: string, views: Map<string, number>): Promise<void> {
    // Every instance writes rows in the same order, so that none can deadlock another.
    for (const ids of split([...views.keys()].sort(), ROWS_A_TRANSACTION)) {
      const counts = ids.map((id): Count => [id, views.get(id) ?? 0]);
      await store.write(async (trx) => {
        for (const part of split(counts, ROWS_A_STATEMENT)) await addViews(trx, day, part);
      });
      for (const [id, stored] of counts) {
        const newer = (views.get(id) ?? 0) - stored;
        if (newer > 0) views.set(id, newer);
        else views.delete(id);
      }
      // SQLite never yields by itself, and views must go on meanwhile.
      await setImmediate();
    }
  }

  return {
    count(widgetId) {
      const dayStart = Math.floor(clock.now() / DAY_MS) * DAY_MS;
      let views = pending.get(dayStart);
      if (!views) pending.set(dayStart, (views = new Map<string, number>()));
      views.set(widgetId, (views.get(widgetId) ?? 0) + 1);
    },

    flush: () =>
      oneAtATime(async () => {
        for (const [dayStart, views] of pending) {
          await flushDay(dayOf(dayStart), views);
          if (views.size === 0) pending.delete(dayStart);
        }
      }),
  };
}
