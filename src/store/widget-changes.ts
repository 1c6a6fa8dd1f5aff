// The log from which every instance learns that a widget was edited or removed.
import type { Database } from './tables.ts';

export async function readLastSerial(db: Database): Promise<number> {
  const { last } = await db
    .selectFrom('widget_changes')
    .select((eb) => eb.fn.max<number | null>('serial').as('last'))
    .executeTakeFirstOrThrow();
  return last ?? 0;
}

/**
 * A serial is taken only once the one before it is committed, so a reader never skips one, as it
 * could with a sequence or a time. Call it after the change: writers wait for each other here.
 */
export async function logWidgetChange(trx: Database, widgetId: string, now: number): Promise<void> {
  let logged = false;
  while (!logged) {
    const serial = (await readLastSerial(trx)) + 1;
    const { numInsertedOrUpdatedRows } = await trx
      .insertInto('widget_changes')
      .values({ serial, widget_id: widgetId, changed_at: now })
      .onConflict((conflict) => conflict.column('serial').doNothing())
      .executeTakeFirstOrThrow();
    logged = numInsertedOrUpdatedRows !== 0n;
  }
}

/** Deleting the account would delete them too, but no instance would hear of it. */
export async function removeWidgetsOf(trx: Database, userId: string, now: number): Promise<void> {
  const removed = await trx
    .deleteFrom('widgets')
    .where('user_id', '=', userId)
    .returning('id')
    .execute();
  for (const { id } of removed) await logWidgetChange(trx, id, now);
}
