import pLimit, { type LimitFunction } from 'p-limit';

/** More than a page holds. Past it, work goes straight on and meets the slots' refusal. */
const LONGEST_LINE = 32;

export type Turns = <Result>(network: string, work: () => Promise<Result>) => Promise<Result>;

/** Runs each client's work one piece at a time. Waiting for a turn holds no generation slot. */
export function createTurns(): Turns {
  const lines = new Map<string, { limit: LimitFunction; length: number }>();

  return async (network, work) => {
    const line = lines.get(network) ?? { limit: pLimit(1), length: 0 };
    if (line.length >= LONGEST_LINE) return work();
    lines.set(network, line);
    line.length += 1;
    try {
      return await line.limit(work);
    } finally {
      line.length -= 1;
      if (line.length === 0) lines.delete(network);
    }
  };
}
