import { type Calibrations, createCalibrations } from '../calibration/index.ts';
import { readCalibrations, type StoredCalibrations } from '../calibration/records.ts';
import type { Clock } from '../core/clock.ts';
import type { Log } from '../core/log.ts';
import type { Store } from '../store/index.ts';
import { hasDatabase, loadStore, type StoreTimeouts } from './accounts/store.ts';
import type { Settings } from './settings/index.ts';

const TIMEOUTS: StoreTimeouts = { lockMs: 1_000, answerMs: 2_000 };

/** Visits the database that `calibration fit` made, if it has. It never makes one. */
async function visitDatabase(settings: Settings): Promise<StoredCalibrations> {
  if (!hasDatabase(settings)) return new Map();
  const store = await loadStore(settings, TIMEOUTS);
  try {
    return await readCalibrations(store);
  } finally {
    await store.close();
  }
}

/** `store` is the server's own. Commands, and a server without accounts, have none to lend. */
export function openCalibrations(
  settings: Settings,
  { clock, log, store }: { clock: Clock; log: Log; store?: Store },
): Calibrations {
  const read = (): Promise<StoredCalibrations> =>
    store ? readCalibrations(store) : visitDatabase(settings);
  return createCalibrations({ read, clock, log });
}
