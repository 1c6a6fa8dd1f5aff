// The stored calibrations, as graphics reach them: from memory.
import type { Clock } from '../core/clock.ts';
import { ApiError, unwrapCause } from '../core/errors.ts';
import type { Log } from '../core/log.ts';
import { waitAtMost } from '../weather/cache/wait.ts';
import type { StoredCalibration, StoredCalibrations } from './records.ts';

const REREAD_AFTER_MS = 10_000;
/** Enough for a healthy database, so that the first view after a quiet hour has the newest fit. */
const REREAD_WAIT_MS = 100;
const FIRST_READ_WAIT_MS = 2_000;

export interface Calibrations {
  /** For a mint: as they are now, or in an outage as they were. Rejects if they were never read. */
  list(): Promise<StoredCalibrations>;
  /** For a render: from memory, which is renewed at most every ten seconds. It never rejects. */
  find(name: string): Promise<StoredCalibration | undefined>;
}

export interface CalibrationParts {
  read: () => Promise<StoredCalibrations>;
  clock: Clock;
  log: Log;
}

/** Reads nothing until a graphic names a calibration. */
export function createCalibrations({ read, clock, log }: CalibrationParts): Calibrations {
  let stored: StoredCalibrations | undefined;
  let reading: Promise<void> | undefined;
  let askedAt = -Infinity;
  let isFailing = false;

  async function readAndKeep(): Promise<void> {
    askedAt = clock.now();
    try {
      stored = await read();
      isFailing = false;
    } catch (error) {
      if (!isFailing) log.warn({ err: unwrapCause(error) }, 'cannot read the calibrations');
      isFailing = true;
    }
  }

  function reread(): Promise<void> {
    reading ??= readAndKeep().finally(() => (reading = undefined));
    return reading;
  }

  return {
    async list() {
      await reread();
      if (stored) return stored;
      const message = 'Calibrations are unavailable, as the database is. Try again shortly.';
      throw new ApiError('store_unavailable', message, { retryAfterSeconds: 5 });
    },
    async find(name) {
      const isFirst = !stored && !isFailing;
      if (isFirst) await waitAtMost(FIRST_READ_WAIT_MS, reread());
      else if (clock.now() - askedAt >= REREAD_AFTER_MS) await waitAtMost(REREAD_WAIT_MS, reread());
      return stored?.get(name);
    },
  };
}
