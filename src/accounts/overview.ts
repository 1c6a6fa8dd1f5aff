// What an operator may see of all accounts.
import { isoSeconds } from '../core/clock.ts';
import type { Database } from '../store/tables.ts';
import type { Context } from './context.ts';
import { isActive } from './key-history.ts';
import { DAY_MS, dayOf, isoOrNull } from './time.ts';

export interface OwnedKey {
  id: string;
  prefix: string;
  name: string;
  owner: string | null;
  owner_id: string;
  scopes: string[];
  status: 'active' | 'revoked' | 'expired' | 'suspended';
  created_at: string;
  last_used_at: string | null;
}

export interface UserUsage {
  id: string;
  email: string | null;
  mints: number;
  widget_views: number;
  /** Mints that are under no key came from a browser session. A key that was deleted has no name. */
  keys: { id: string; name: string | null; mints: number }[];
}

export interface UsageOverview {
  /** The first UTC day that is counted. */
  since: string;
  /** The busiest first. Those who did nothing are left out. */
  users: UserUsage[];
  /** Of the server credential and the command line. */
  ownerless_widget_views: number;
}

/** Every account's keys, oldest first. */
export async function listAllKeys({ store, clock }: Context): Promise<OwnedKey[]> {
  const rows = await store.read((db) =>
    db
      .selectFrom('api_keys')
      .innerJoin('users', 'users.id', 'api_keys.user_id')
      .selectAll('api_keys')
      .select(['users.email', 'users.suspended_at'])
      .orderBy('api_keys.created_at')
      .orderBy('api_keys.id')
      .execute(),
  );
  return rows.map((row) => {
    const ended = row.revoked_at === null ? 'expired' : 'revoked';
    const live = row.suspended_at === null ? 'active' : 'suspended';
    return {
      id: row.id,
      prefix: row.prefix,
      name: row.name,
      owner: row.email,
      owner_id: row.user_id,
      scopes: JSON.parse(row.scopes) as string[],
      status: isActive(row, clock.now()) ? live : ended,
      created_at: isoSeconds(row.created_at),
      last_used_at: isoOrNull(row.last_used_at),
    };
  });
}

/** PostgreSQL gives a sum as text. */
type Total = number | string;

async function readOverview(db: Database, since: string): Promise<UsageOverview> {
  const users = await db
    .selectFrom('users')
    .select(['id', 'email'])
    .orderBy('created_at')
    .execute();
  const mints = await db
    .selectFrom('mint_counts')
    .leftJoin('api_keys', 'api_keys.id', 'mint_counts.key_id')
    .select((eb) => [
      'mint_counts.user_id',
      'key_id',
      'api_keys.name',
      eb.fn.sum<Total>('mints').as('total'),
    ])
    .where('day', '>=', since)
    .groupBy(['mint_counts.user_id', 'key_id', 'api_keys.name'])
    .orderBy('total', 'desc')
    .execute();
  const views = await db
    .selectFrom('widget_views')
    .innerJoin('widgets', 'widgets.id', 'widget_views.widget_id')
    .select((eb) => ['user_id', eb.fn.sum<Total>('views').as('total')])
    .where('day', '>=', since)
    .groupBy('user_id')
    .execute();

  const mintsByUser = Map.groupBy(mints, (row) => row.user_id);
  const viewsByUser = new Map(views.map((row) => [row.user_id, Number(row.total)]));
  const usage = users.map((user): UserUsage => {
    const counts = (mintsByUser.get(user.id) ?? []).map(({ key_id: id, name, total }) => ({
      id,
      name,
      mints: Number(total),
    }));
    return {
      ...user,
      mints: counts.reduce((total, count) => total + count.mints, 0),
      widget_views: viewsByUser.get(user.id) ?? 0,
      keys: counts.filter(({ id }) => id !== ''),
    };
  });
  const activityOf = (user: UserUsage): number => user.mints + user.widget_views;
  return {
    since,
    users: usage.filter(activityOf).sort((a, b) => activityOf(b) - activityOf(a)),
    ownerless_widget_views: viewsByUser.get(null) ?? 0,
  };
}

/** Mints and widget views in the last `days` UTC days, today included. */
export function readUsageOverview({ store, clock }: Context, days: number): Promise<UsageOverview> {
  const since = dayOf(clock.now() - (days - 1) * DAY_MS);
  return store.read((db) => readOverview(db, since));
}
