import type { Context } from '../accounts/context.ts';
import { DAY_MS } from '../accounts/time.ts';
import { readLastSerial } from '../store/widget-changes.ts';
import { firstCountedDay } from './view-counts.ts';

/** Deletes views that no list counts any more, and changes that every instance has heard of. */
export async function sweepWidgets({ store, clock }: Context): Promise<void> {
  await store.write(async (trx) => {
    await trx.deleteFrom('widget_views').where('day', '<', firstCountedDay(clock)).execute();
    // The last one stays, since the next serial follows from it.
    await trx
      .deleteFrom('widget_changes')
      .where('changed_at', '<', clock.now() - DAY_MS)
      .where('serial', '<', await readLastSerial(trx))
      .execute();
  });
}
