import type { Clock } from '../core/clock.ts';
import type { Log } from '../core/log.ts';
import type { Store } from '../store/index.ts';

/** What every part of this module is handed. */
export interface Context {
  store: Store;
  clock: Clock;
  log: Log;
}
