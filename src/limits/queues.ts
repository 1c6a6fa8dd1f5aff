import pLimit, { type LimitFunction } from 'p-limit';

/** More than a page holds. Past it, work goes straight on and meets the slots' refusal. */
const LONGEST_QUEUE = 32;

export type Enqueue = <Result>(name: string, work: () => Promise<Result>) => Promise<Result>;

/** Runs the work of each name one piece at a time. Waiting holds no generation slot. */
export function createQueues(): Enqueue {
  const queues = new Map<string, { limit: LimitFunction; length: number }>();

  return async (name, work) => {
    const queue = queues.get(name) ?? { limit: pLimit(1), length: 0 };
    if (queue.length >= LONGEST_QUEUE) return work();
    queues.set(name, queue);
    queue.length += 1;
    try {
      return await queue.limit(work);
    } finally {
      queue.length -= 1;
      if (queue.length === 0) queues.delete(name);
    }
  };
}
