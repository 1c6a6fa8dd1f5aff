import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { Redis } from 'ioredis';
import type { Log } from '../core/log.ts';
import { TAKE_SCRIPT, type SharedTake, type TakeResult } from '../limits/shared-window.ts';
import type { SharedCache } from '../weather/index.ts';
import type { Status } from './health.ts';

const PREFIX = 'weatherglass:';
const COMMAND_TIMEOUT_MS = 250;
const CONNECT_WAIT_MS = 500;
const PROBE_EVERY_MS = 1_000;

type WithScript = Redis & { take(...args: Parameters<SharedTake>): Promise<TakeResult> };

/** What instances share. No call fails or waits long: without Redis it gives `undefined`. */
export interface SharedState {
  take: SharedTake;
  cache: SharedCache;
  status(): Status;
  close(): void;
}

function waitUntilReady(redis: Redis): Promise<unknown> {
  return new Promise((resolve) => {
    setTimeout(resolve, CONNECT_WAIT_MS).unref();
    redis.once('ready', resolve).once('error', resolve);
  });
}

/** Hosted Redis routes by the server name (SNI), which Node sends only when told to. */
function tlsOptions(url: string): ConnectionOptions | undefined {
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'rediss:') return undefined;
  const isAddress = hostname.startsWith('[') || isIP(hostname) !== 0;
  return isAddress ? {} : { servername: hostname };
}

export async function connectRedis(url: string, log: Log): Promise<SharedState> {
  const redis = new Redis(url, {
    commandTimeout: COMMAND_TIMEOUT_MS,
    // Gives up on a connection that has gone silent, and makes a new one.
    socketTimeout: 5 * PROBE_EVERY_MS,
    retryStrategy: () => PROBE_EVERY_MS,
    // After a failover the old primary may stay up as a replica, while its address moves on.
    reconnectOnError: ({ message }) => /READONLY|MASTERDOWN/.test(message),
    tls: tlsOptions(url),
    enableOfflineQueue: false,
    enableAutoPipelining: true,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    scripts: { take: { lua: TAKE_SCRIPT, numberOfKeys: 1 } },
  }) as WithScript;
  let usable = true;

  function markUnavailable(error: unknown): undefined {
    if (usable) log.warn({ err: error }, 'Redis is unavailable; this instance counts by itself');
    usable = false;
    return undefined;
  }

  /** After one failure no request waits for Redis again until a probe has succeeded. */
  async function attempt<Result>(command: () => Promise<Result>): Promise<Result | undefined> {
    return usable ? command().catch(markUnavailable) : undefined;
  }

  /** A write, since a Redis that is full or read-only still answers PING. */
  async function probe(): Promise<void> {
    if (!(await redis.set(`${PREFIX}probe`, '', 'EX', 1).catch(markUnavailable))) return;
    if (!usable) log.info({}, 'Redis is back');
    usable = true;
  }

  redis.on('error', markUnavailable);
  await waitUntilReady(redis);
  await probe();
  const prober = setInterval(() => void probe(), PROBE_EVERY_MS).unref();

  return {
    take: (key, ...counting) => attempt(() => redis.take(`${PREFIX}limit:${key}`, ...counting)),
    cache: {
      get: async (key) => (await attempt(() => redis.get(`${PREFIX}cache:${key}`))) ?? undefined,
      async set(key, value, ttlSeconds) {
        const seconds = Math.max(1, Math.ceil(ttlSeconds));
        await attempt(() => redis.set(`${PREFIX}cache:${key}`, value, 'EX', seconds));
      },
    },
    status: () => (usable && redis.status === 'ready' ? 'ok' : 'down'),
    close() {
      usable = false;
      clearInterval(prober);
      redis.disconnect();
    },
  };
}
