import { setImmediate } from 'node:timers/promises';

/**
 * Gives a promise for the end of this turn of the event loop, shared by all who ask in it. Requests
 * that wait for it go through each step together, while its code is in the processor's cache, and
 * their replies are written in a row. A lone request waits for nothing.
 */
export function createBatching(): () => Promise<void> {
  let endOfTurn: Promise<void> | undefined;
  const reset = (): void => (endOfTurn = undefined);
  return () => (endOfTurn ??= setImmediate().then(reset));
}
