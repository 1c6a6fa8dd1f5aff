import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { ApiError } from '../../core/errors.ts';
import type { Log } from '../../core/log.ts';
import type { Job } from '../image/sheet.ts';
import { type RasterProcess, startProcess } from './process.ts';

export interface RasterLimits {
  processes: number;
  /** A job that takes longer has hung. A PNG gets as long again for each two megapixels. */
  timeoutMs: number;
  /** A process that has grown past this many resident bytes is replaced. */
  maxMemory: number;
  maxWaiting: number;
}

export interface Rasteriser {
  /** A PNG, or the outlines of an SVG's text. */
  run(job: Job): Promise<Buffer>;
  failing(): boolean;
  close(): Promise<void>;
}

const FAILURES_TO_DEGRADE = 2;
/** A PNG of more pixels can take hundreds of megabytes while it is drawn, so they go one by one. */
const LARGE_PIXELS = 2 ** 20;

function pixelsOf({ format, sheet }: Job): number {
  return format === 'png' ? sheet.width * sheet.height : 0;
}

function defaultLimits(): RasterLimits {
  return {
    // One core is left to the server.
    processes: availableParallelism() > 2 ? 2 : 1,
    timeoutMs: 10_000,
    maxMemory: 180 * 2 ** 20,
    maxWaiting: 500,
  };
}

function busy(message: string, cause?: unknown): ApiError {
  return new ApiError('busy', `${message} Try again in a moment.`, { retryAfterSeconds: 1, cause });
}

/** Processes start on first use. Each holds one job at a time, so a crash costs only that one. */
export function createRasteriser(
  directory: string,
  log: Log,
  chosen: Partial<RasterLimits> = {},
): Rasteriser {
  const limits = { ...defaultLimits(), ...chosen };
  const queue = pLimit(limits.processes);
  const largeQueue = pLimit(1);
  const running = new Set<RasterProcess>();
  const idle: RasterProcess[] = [];
  let failuresInARow = 0;
  let closed = false;

  function take(): RasterProcess {
    for (let child = idle.pop(); child; child = idle.pop()) {
      if (child.alive()) return child;
      running.delete(child);
    }
    const child = startProcess(directory);
    running.add(child);
    log.debug({ rasteriser: child.pid }, 'Started a rasteriser');
    return child;
  }

  async function retire(child: RasterProcess): Promise<void> {
    await child.kill();
    running.delete(child);
  }

  async function attempt(job: Job): Promise<Buffer> {
    const child = take();
    try {
      const timeoutMs = Math.round(limits.timeoutMs * (1 + pixelsOf(job) / 2e6));
      const { body, memory } = await child.run(job, timeoutMs);
      if (memory > limits.maxMemory) await retire(child);
      else idle.push(child);
      return body;
    } catch (error) {
      await retire(child);
      throw error;
    }
  }

  /** A job that `close` cuts short is no fault. */
  function logFailure(error: Error): void {
    if (!closed) log.error({ reason: error.message }, 'The rasteriser failed');
  }

  async function work(job: Job): Promise<Buffer> {
    if (closed) throw busy('The server is stopping.');
    try {
      const body = await attempt(job);
      failuresInARow = 0;
      return body;
    } catch (error) {
      failuresInARow++;
      logFailure(error as Error);
      throw busy('The image could not be drawn.', error);
    }
  }

  return {
    async run(job) {
      if (queue.pendingCount + largeQueue.pendingCount >= limits.maxWaiting)
        throw busy('Too many images are waiting to be drawn.');
      return pixelsOf(job) > LARGE_PIXELS ? largeQueue(() => queue(work, job)) : queue(work, job);
    },
    failing: () => failuresInARow >= FAILURES_TO_DEGRADE,
    async close() {
      closed = true;
      await Promise.all([...running].map(retire));
    },
  };
}
