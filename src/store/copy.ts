import { sql } from 'kysely';
import type { Store } from './index.ts';
import { listDataTables, type DataTable } from './schema.ts';
import type { Tables } from './tables.ts';

const ROWS_AT_ONCE = 500;
/** A store with a row in one of these is in use. Widgets and calibrations need no account. */
const SIGNS_OF_USE = [
  ['users', 'accounts'],
  ['widgets', 'widgets'],
  ['calibrations', 'calibrations'],
] as const;

/** Every table's rows, in an order in which they can be inserted. */
export type Contents = Map<DataTable, Tables[DataTable][]>;

export function readContents(store: Store): Promise<Contents> {
  // Nothing is written, but the transaction keeps other writers out meanwhile.
  return store.write(async (trx) => {
    const contents: Contents = new Map();
    for (const table of listDataTables()) {
      contents.set(table, await trx.selectFrom(table).selectAll().execute());
    }
    return contents;
  });
}

/** Writes every row into a PostgreSQL store, or none and says what it has already. */
export function fillStore(store: Store, contents: Contents): Promise<string | undefined> {
  return store.write(async (trx) => {
    // The lock blocks sign-ups and a second copy.
    await sql`lock table users in exclusive mode`.execute(trx);
    for (const [table, what] of SIGNS_OF_USE) {
      if (await trx.selectFrom(table).selectAll().limit(1).executeTakeFirst()) return what;
    }
    // A start on the empty store leaves a link that would make a "first" account.
    await trx.deleteFrom('links').execute();
    // A widget that was tried and removed leaves a serial that the copy has too.
    await trx.deleteFrom('widget_changes').execute();

    for (const [table, rows] of contents) {
      for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
        const batch = rows.slice(start, start + ROWS_AT_ONCE);
        await trx.insertInto(table).values(batch).execute();
      }
    }
    return undefined;
  });
}
