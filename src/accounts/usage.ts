import type { Context } from './context.ts';
import type { UsageReply } from './schemas.ts';
import type { UsageBuffer } from './usage-buffer.ts';
import { DAY_MS, dayOf } from './time.ts';

/** An account's mints in the last `days` UTC days, today included. */
export type Usage = (userId: string, days: number) => Promise<UsageReply>;

export function createUsage({ store, clock }: Context, usageBuffer: UsageBuffer): Usage {
  return async (userId, days) => {
    await usageBuffer.flush();
    const start = clock.now() - (days - 1) * DAY_MS;
    const rows = await store.read((db) =>
      db
        .selectFrom('mint_counts')
        .leftJoin('api_keys', 'api_keys.id', 'mint_counts.key_id')
        .select(['day', 'mints', 'key_id', 'api_keys.name'])
        .where('mint_counts.user_id', '=', userId)
        .where('day', '>=', dayOf(start))
        .execute(),
    );

    const byDay = new Map<string, number>();
    const byKey = new Map<string, UsageReply['by_key'][number]>();
    for (const { day, mints, key_id: id, name } of rows) {
      byDay.set(day, (byDay.get(day) ?? 0) + mints);
      if (name !== null) byKey.set(id, { id, name, mints: (byKey.get(id)?.mints ?? 0) + mints });
    }

    const dates = Array.from({ length: days }, (_, index) => dayOf(start + index * DAY_MS));
    return {
      by_day: dates.map((date) => ({ date, mints: byDay.get(date) ?? 0 })),
      by_key: [...byKey.values()].sort((a, b) => b.mints - a.mints || a.id.localeCompare(b.id)),
    };
  };
}
