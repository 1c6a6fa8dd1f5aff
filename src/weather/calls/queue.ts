import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { NotSentError } from './errors.ts';

/** Open-Meteo refuses an address that has more than five calls in flight. */
const CALLS_AT_ONCE = 4;
const LONGEST_QUEUE = 1000;

export interface QueueOptions {
  /** Takes the call out of the queue. Once it is sent, it runs to its end. */
  signal: AbortSignal;
  /** While this is true, other calls go first. */
  canWait?: () => boolean;
}

interface Waiting extends QueueOptions {
  start(): Promise<void>;
}

export interface Queue {
  /** Rejects with a `NotSentError` if `call` is never started. */
  run<Result>(call: () => Promise<Result>, options: QueueOptions): Promise<Result>;
  /** Starts nothing for that long. */
  hold(ms: number): void;
}

export function createQueue(callsPerSecond = Infinity): Queue {
  const limit = pLimit(CALLS_AT_ONCE);
  const shortestCallMs = (1000 * CALLS_AT_ONCE) / callsPerSecond;
  const waiting = new Set<Waiting>();
  let held: Promise<void> | undefined;

  async function startNext(): Promise<void> {
    await held;
    const calls = [...waiting];
    const next = calls.find((call) => !call.canWait?.()) ?? calls[0];
    if (!next) return;
    waiting.delete(next);
    await Promise.all([next.start(), shortestCallMs > 0 && sleep(shortestCallMs)]);
  }

  return {
    run: (call, options) =>
      new Promise((resolve, reject) => {
        const { signal } = options;
        const entry = { ...options, start };
        function leave(): void {
          waiting.delete(entry);
          reject(new NotSentError('The call was not sent in time.'));
        }
        function start(): Promise<void> {
          signal.removeEventListener('abort', leave);
          return call().then(resolve, reject);
        }

        if (signal.aborted || waiting.size >= LONGEST_QUEUE) return leave();
        signal.addEventListener('abort', leave, { once: true });
        waiting.add(entry);
        void limit(startNext);
      }),
    hold(ms) {
      held = sleep(ms);
    },
  };
}
