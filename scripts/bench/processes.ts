import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export interface RunningProgram {
  port: number;
  pid: number;
}

/** The programs and files of one case, all gone when it ends. */
export interface Sandbox extends AsyncDisposable {
  folder: string;
  /** Starts a server that finds its port in `PORT`, and waits until it listens. */
  start(command: string[], env?: NodeJS.ProcessEnv, port?: number): Promise<RunningProgram>;
}

const START_TIMEOUT_MS = 20_000;

export function isInstalled(program: string): boolean {
  return spawnSync(program, ['-V']).error === undefined;
}

/** Whether each server, its children included, has core 0 and the load has core 1. */
export const PINNED = availableParallelism() > 1 && isInstalled('taskset');

export function pinThisProcess(): void {
  if (PINNED) execFileSync('taskset', ['-a', '-p', '-c', '1', String(process.pid)]);
}

export function pinToServerCore(command: string[]): [program: string, args: string[]] {
  const [program = '', ...args] = PINNED ? ['taskset', '-c', '0', ...command] : command;
  return [program, args];
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function waitUntilListening(child: ChildProcess, port: number): Promise<void> {
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (child.exitCode === null && Date.now() < deadline) {
    const socket = connect(port, '127.0.0.1');
    const connected = await once(socket, 'connect').catch(() => undefined);
    socket.destroy();
    if (connected) return;
    await sleep(5);
  }
  throw new Error(`${child.spawnargs.join(' ')} did not start.`);
}

export function createSandbox(): Sandbox {
  const folder = mkdtempSync(join(tmpdir(), 'weatherglass-bench-'));
  const stops: (() => Promise<unknown>)[] = [];

  return {
    folder,
    async start(command, env = {}, chosenPort?: number) {
      const port = chosenPort ?? (await freePort());
      const child = spawn(...pinToServerCore(command), {
        cwd: folder,
        env: { PATH: process.env.PATH, HOST: '127.0.0.1', PORT: String(port), ...env },
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      child.stdout.resume();
      const ended = once(child, 'close');
      stops.push(() => {
        child.kill();
        return ended;
      });
      await waitUntilListening(child, port);
      return { port, pid: child.pid ?? 0 };
    },

    async [Symbol.asyncDispose]() {
      await Promise.all(stops.map((stop) => stop()));
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** The resident megabytes of a process and its children, from Linux's /proc. */
export function residentMegabytes(pid: number): number {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    const own = (Number(/VmRSS:\s+(\d+)/.exec(status)?.[1] ?? 0) * 1024) / 1e6;
    return children.map(Number).reduce((sum, child) => sum + residentMegabytes(child), own);
  } catch {
    // A rasteriser may be replaced between the two reads.
    return 0;
  }
}

/** The most memory that a process and its children held while `work` ran. */
export async function measurePeakMemory(
  pid: number,
  work: () => Promise<unknown>,
): Promise<number> {
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, residentMegabytes(pid))), 50);
  await work().finally(() => clearInterval(sampler));
  return peak || NaN;
}
