import { setImmediate } from 'node:timers/promises';

/**
 * Gives one shared promise for the end of the current iteration of the event loop. Requests that wait
 * for it go through each step together, while its code is in the processor's cache, and their
 * replies are written in a row. A single request is not delayed.
 */
export function createBatching(): () => Promise<void> {
  let nextImmediate: Promise<void> | undefined;
  const reset = (): void => (nextImmediate = undefined);
  return () => (nextImmediate ??= setImmediate().then(reset));
}
