import { type ChildProcess, fork } from 'node:child_process';
import type { Socket } from 'node:net';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../core/package.ts';
import type { Job } from '../image/sheet.ts';

export interface Result {
  body: Buffer;
  /** The process's resident bytes. */
  memory: number;
}

export type JobReply = Result | { failure: string };

/** One rasteriser process. It does one job at a time, and keeps the server alive only meanwhile. */
export interface RasterProcess {
  pid: number | undefined;
  alive(): boolean;
  run(job: Job, timeoutMs: number): Promise<Result>;
  kill(): Promise<void>;
}

const NODE_OPTIONS = ['--expose-gc', '--max-semi-space-size=4', '--max-old-space-size=192'];
const STDERR_KEPT = 1000;

function entryPoint(): string {
  const fromSource = import.meta.filename.endsWith('.ts');
  return fromSource
    ? join(import.meta.dirname, 'child.ts')
    : join(packageRoot(), 'dist', 'rasteriser.js');
}

function yieldToServer({ pid }: ChildProcess): void {
  try {
    if (pid !== undefined) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It is gone already, or the server itself runs at a lower priority still.
  }
}

export function startProcess(directory: string): RasterProcess {
  const child = fork(entryPoint(), [directory], {
    execArgv: NODE_OPTIONS,
    // It has no use for the server's secrets.
    env: {},
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  yieldToServer(child);

  let alive = true;
  let stderr = '';
  let settle: ((reply: JobReply) => void) | undefined;

  child.stderr?.on('data', (data: Buffer) => {
    stderr = (stderr + data.toString()).slice(-STDERR_KEPT);
  });
  child.on('message', (reply: JobReply) => settle?.(reply));
  const ended = new Promise<void>((resolve) => {
    function end(cause: string): void {
      alive = false;
      settle?.({ failure: `Its process ended with ${cause}. ${stderr}`.trim() });
      resolve();
    }
    child.on('error', (error) => end(error.message));
    child.on('exit', (code, signal) => end(signal ?? `status ${code}`));
  });

  child.unref();
  child.channel?.unref();
  (child.stderr as Socket | null)?.unref();

  return {
    pid: child.pid,
    alive: () => alive,
    run: (job, timeoutMs) =>
      new Promise((resolve, reject) => {
        const late = { failure: `It gave no answer in ${timeoutMs} ms.` };
        const timer = setTimeout(() => settle?.(late), timeoutMs);
        settle = (reply) => {
          clearTimeout(timer);
          settle = undefined;
          if ('failure' in reply) reject(new Error(reply.failure));
          else resolve(reply);
        };
        child.send(job);
      }),
    kill() {
      alive = false;
      child.ref();
      child.kill('SIGKILL');
      return ended;
    },
  };
}
