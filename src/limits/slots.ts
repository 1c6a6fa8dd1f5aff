import pLimit from 'p-limit';
import { ApiError } from '../core/errors.ts';

export interface Slots {
  /**
   * Runs `work` in a free slot. With none free it throws `busy` at once: nothing queues.
   * Synchronous work has finished when it returns, so it holds no slot.
   */
  run<Result>(network: string, work: () => Result | Promise<Result>): Result | Promise<Result>;
  taken(): number;
}

function busyError(): ApiError {
  const message = 'Too many graphics are being made at once. Try again shortly.';
  return new ApiError('busy', message, { retryAfterSeconds: 1 });
}

export function createSlots(total: number, perNetwork: number): Slots {
  const limit = pLimit(total);
  const heldBy = new Map<string, number>();
  const taken = (): number => limit.activeCount + limit.pendingCount;

  function release(network: string): void {
    const held = (heldBy.get(network) ?? 1) - 1;
    if (held === 0) heldBy.delete(network);
    else heldBy.set(network, held);
  }

  function hold<Result>(network: string, working: Promise<Result>): Promise<Result> {
    heldBy.set(network, (heldBy.get(network) ?? 0) + 1);
    return limit(() => working).finally(() => release(network));
  }

  return {
    run(network, work) {
      if (taken() >= total || (heldBy.get(network) ?? 0) >= perNetwork) throw busyError();
      const result = work();
      return result instanceof Promise ? hold(network, result) : result;
    },
    taken,
  };
}
