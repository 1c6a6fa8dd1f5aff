import { unwrapCause } from '../core/errors.ts';
import type { Database, Tables } from '../store/tables.ts';
import type { Context } from './context.ts';
import { dayOf } from './time.ts';
import { lockUser } from './users.ts';

const FLUSH_AFTER_MS = 2_000;

type MintCount = Tables['mint_counts'];

/** What one account has done since the last flush. */
interface Activity {
  counts: Map<string, MintCount>;
  keysUsedAt: Map<string, number>;
  configsMintedAt: Map<string, number>;
}

/** Gathers what every mint changes, so that none waits for the disk. */
export interface UsageBuffer {
  keyUsed(userId: string, keyId: string): void;
  minted(userId: string, keyId: string, configId: string): void;
  /** Resolves once all that came before the call is stored. */
  flush(): Promise<void>;
  close(): Promise<void>;
}

function addCount({ counts }: Activity, count: MintCount): void {
  const name = `${count.day} ${count.key_id}`;
  counts.set(name, { ...count, mints: count.mints + (counts.get(name)?.mints ?? 0) });
}

/** Another instance may have stored a later time, which then stays. */
async function save(trx: Database, activity: Activity): Promise<void> {
  for (const count of activity.counts.values()) {
    await trx
      .insertInto('mint_counts')
      .values(count)
      .onConflict((conflict) =>
        conflict
          .columns(['user_id', 'day', 'key_id'])
          .doUpdateSet((eb) => ({ mints: eb('mint_counts.mints', '+', count.mints) })),
      )
      .execute();
  }
  for (const [id, time] of activity.keysUsedAt) {
    await trx
      .updateTable('api_keys')
      .set({ last_used_at: time })
      .where('id', '=', id)
      .where((eb) => eb('last_used_at', 'is', null).or('last_used_at', '<', time))
      .execute();
  }
  for (const [id, time] of activity.configsMintedAt) {
    await trx
      .updateTable('embed_configs')
      .set({ last_minted_at: time })
      .where('id', '=', id)
      .where('last_minted_at', '<', time)
      .execute();
  }
}

async function saveAll(trx: Database, batch: Map<string, Activity>): Promise<void> {
  // Every instance locks accounts in the same order, so that none can deadlock another.
  const ordered = [...batch].sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [userId, activity] of ordered) {
    if (await lockUser(trx, userId)) await save(trx, activity);
  }
}

export function createUsageBuffer({ store, clock, log }: Context): UsageBuffer {
  let pending = new Map<string, Activity>();
  let writing: Promise<void> | undefined;
  let timer: NodeJS.Timeout | undefined;

  function activityOf(userId: string): Activity {
    timer ??= setTimeout(() => void flushQuietly(), FLUSH_AFTER_MS).unref();
    let activity = pending.get(userId);
    if (!activity) {
      activity = { counts: new Map(), keysUsedAt: new Map(), configsMintedAt: new Map() };
      pending.set(userId, activity);
    }
    return activity;
  }

  function putBack(batch: Map<string, Activity>): void {
    for (const [userId, older] of batch) {
      const newer = activityOf(userId);
      for (const count of older.counts.values()) addCount(newer, count);
      newer.keysUsedAt = new Map([...older.keysUsedAt, ...newer.keysUsedAt]);
      newer.configsMintedAt = new Map([...older.configsMintedAt, ...newer.configsMintedAt]);
    }
  }

  async function writePending(): Promise<void> {
    const batch = pending;
    pending = new Map();
    try {
      await store.write((trx) => saveAll(trx, batch));
    } catch (error) {
      putBack(batch);
      throw error;
    } finally {
      writing = undefined;
    }
  }

  async function flush(): Promise<void> {
    await writing;
    if (pending.size > 0) writing ??= writePending();
    await writing;
  }

  function flushQuietly(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    return flush().catch((error: unknown) =>
      log.warn({ err: unwrapCause(error) }, 'cannot store usage'),
    );
  }

  return {
    keyUsed: (userId, keyId) => void activityOf(userId).keysUsedAt.set(keyId, clock.now()),

    minted(userId, keyId, configId) {
      const activity = activityOf(userId);
      addCount(activity, { user_id: userId, day: dayOf(clock.now()), key_id: keyId, mints: 1 });
      activity.configsMintedAt.set(configId, clock.now());
    },

    flush,

    async close() {
      await flushQuietly();
      clearTimeout(timer);
    },
  };
}
