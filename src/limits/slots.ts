import pLimit from 'p-limit';
import { ApiError } from '../core/errors.ts';

export interface Slots {
  /** Runs `work` in a free slot. With none free it throws `busy` at once: nothing queues. */
  run<Result>(network: string, work: () => Promise<Result>): Promise<Result>;
  taken(): number;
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

  async function run<Result>(network: string, work: () => Promise<Result>): Promise<Result> {
    const held = heldBy.get(network) ?? 0;
    if (taken() >= total || held >= perNetwork) {
      throw new ApiError('busy', 'Too many graphics are being made at once. Try again shortly.', {
        retryAfterSeconds: 1,
      });
    }
    heldBy.set(network, held + 1);
    try {
      return await limit(work);
    } finally {
      release(network);
    }
  }

  return { run, taken };
}
