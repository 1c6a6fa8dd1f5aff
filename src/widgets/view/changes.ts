import type { Database } from '../../store/tables.ts';
import { readLastSerial } from '../../store/widget-changes.ts';

export interface Changes {
  serial: number;
  /** `unknown` when the log no longer reaches back that far, or the database was replaced. */
  widgetIds: string[] | 'unknown';
  /** Every suspended account, so that suspending one needs no entry in the log. */
  suspended: string[];
}

async function readChangedIds(
  db: Database,
  after: number,
  upTo: number,
): Promise<Changes['widgetIds']> {
  if (after === upTo) return [];
  const rows = await db
    .selectFrom('widget_changes')
    .select('widget_id')
    .where('serial', '>', after)
    .where('serial', '<=', upTo)
    .execute();
  if (rows.length !== upTo - after) return 'unknown';
  return [...new Set(rows.map((row) => row.widget_id))];
}

/** What has happened since the change with the serial `after`. */
export async function readChanges(db: Database, after: number | undefined): Promise<Changes> {
  const serial = await readLastSerial(db);
  const users = await db
    .selectFrom('users')
    .select('id')
    .where('suspended_at', 'is not', null)
    .execute();
  return {
    serial,
    widgetIds: await readChangedIds(db, after ?? serial, serial),
    suspended: users.map(({ id }) => id),
  };
}
