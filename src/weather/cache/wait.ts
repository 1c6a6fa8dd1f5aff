/** With nothing to show. GitHub's image proxy is reported to give up after four seconds. */
export const LONGEST_WAIT_MS = 3200;

/** Waits until `work` is over, but no longer than `ms`. The work goes on either way. */
export async function waitAtMost(ms: number, work: Promise<unknown>): Promise<void> {
  if (ms <= 0) return;
  let timer: NodeJS.Timeout | undefined;
  const timeIsUp = new Promise((resolve) => (timer = setTimeout(resolve, ms)));
  await Promise.race([work, timeIsUp]).finally(() => clearTimeout(timer));
}
