import { sql } from 'kysely';
import type { Store } from './index.ts';
import { DATA_TABLES, type Database } from './tables.ts';

const ROWS_AT_ONCE = 500;

export type RowCounts = Record<string, number>;

async function copyTables(from: Database, to: Database): Promise<RowCounts | undefined> {
  // Holds off sign-ups, and a second copy.
  await sql`lock table users in exclusive mode`.execute(to);
  if (await to.selectFrom('users').select('id').limit(1).executeTakeFirst()) return undefined;
  // A start on the empty target leaves a link that would make a "first" account.
  await to.deleteFrom('links').execute();

  const counts: RowCounts = {};
  for (const table of DATA_TABLES) {
    const rows = await from.selectFrom(table).selectAll().execute();
    for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
      const batch = rows.slice(start, start + ROWS_AT_ONCE);
      await to.insertInto(table).values(batch).execute();
    }
    counts[table] = rows.length;
  }
  return counts;
}

/** Copies every row into a PostgreSQL store, or none: `undefined` if the target has accounts. */
export function copyStore(source: Store, target: Store): Promise<RowCounts | undefined> {
  // The source is only read, but its transaction keeps it still meanwhile.
  return source.write((from) => target.write((to) => copyTables(from, to)));
}
