import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { z } from 'zod';
import type { Clock } from '../core/clock.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from './calendar.ts';

/** Open-Meteo refuses an address that has more than five calls in flight. */
const CALLS_AT_ONCE = 4;
const LARGEST_REPLY_BYTES = 1024 * 1024;
const LONGEST_REASON = 200;

/** Why a provider gave no weather. The message is fit for the log. */
export class ProviderError extends Error {
  override readonly name = 'ProviderError';
}

export interface Reply {
  status: number;
  headers: Headers;
  /** The parsed JSON. A 304 has none. */
  body: unknown;
}

/** One outside service, called within its terms. */
export interface Upstream {
  get(url: URL, signal: AbortSignal, headers?: Record<string, string>): Promise<Reply>;
}

interface UpstreamOptions {
  clock: Clock;
  userAgent: string;
  /** Kept out of every message. */
  secret?: string;
  callsPerSecond?: number;
}

export function createUpstream(options: UpstreamOptions): Upstream {
  const { clock, userAgent, secret, callsPerSecond = Infinity } = options;
  const limit = pLimit(CALLS_AT_ONCE);
  const shortestTurnMs = (1000 * CALLS_AT_ONCE) / callsPerSecond;
  let pausedUntil = 0;

  async function call(url: URL, signal: AbortSignal, extra = {}): Promise<Reply> {
    const sent = { accept: 'application/json', 'user-agent': userAgent, ...extra };
    const response = await fetch(url, { headers: sent, signal });
    const { status, headers } = response;
    if (status === 304) return { status, headers, body: undefined };
    if (response.ok) return { status, headers, body: parseJson(await readText(response)) };

    const reason = await readReason(response);
    if (status === 429) pausedUntil = Math.max(pausedUntil, endOfPause(headers, reason, clock));
    const told = secret ? reason.replaceAll(secret, '[key]') : reason;
    throw new ProviderError(`It answered ${status}. ${told.slice(0, LONGEST_REASON)}`.trim());
  }

  return {
    get: (url, signal, headers) =>
      new Promise((resolve, reject) => {
        const fail = (error: unknown): void => reject(asProviderError(error, signal));
        signal.addEventListener('abort', fail, { once: true });
        void limit(async () => {
          if (signal.aborted) return fail(signal.reason);
          if (clock.now() < pausedUntil) return fail(pauseError(pausedUntil));
          const turn = shortestTurnMs > 0 && sleep(shortestTurnMs, undefined, { ref: false });
          await call(url, signal, headers).then(resolve, fail);
          await turn;
        });
      }),
  };
}

/** Checks a reply's shape, and names the first thing that is wrong with it. */
export function readShape<Shape>(schema: z.ZodType<Shape>, body: unknown): Shape {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const path = result.error.issues[0]?.path.join('.');
  throw new ProviderError(`Its reply has no usable ${path ? `"${path}"` : 'content'}.`);
}

async function readText(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of response.body ?? []) {
    bytes += chunk.length;
    if (bytes > LARGEST_REPLY_BYTES) throw new ProviderError('Its reply is larger than 1 MiB.');
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new ProviderError('Its reply is not JSON.');
  }
}

/** Open-Meteo explains a refusal in `reason`. */
async function readReason(response: Response): Promise<string> {
  try {
    const { reason } = JSON.parse(await readText(response)) as { reason?: unknown };
    return typeof reason === 'string' ? reason : '';
  } catch {
    return '';
  }
}

/** Open-Meteo sends no `Retry-After`, but names the quota, and its quotas reset on the clock. */
function endOfPause(headers: Headers, reason: string, clock: Clock): number {
  const now = clock.now();
  const retryAfter = headers.get('retry-after') ?? '';
  const asked = /^\d+$/.test(retryAfter) ? now + Number(retryAfter) * 1000 : Date.parse(retryAfter);
  if (asked > now) return Math.min(asked, now + DAY_MS);

  const next = (period: number): number => (Math.floor(now / period) + 1) * period;
  if (reason.startsWith('Daily')) return next(DAY_MS);
  if (reason.startsWith('Hourly')) return next(HOUR_MS);
  return now + MINUTE_MS;
}

function pauseError(until: number): ProviderError {
  return new ProviderError(`After a 429 it is left alone until ${new Date(until).toISOString()}.`);
}

/** Takes only the code of a network error, since its message may quote the URL, key and all. */
function asProviderError(error: unknown, signal: AbortSignal): ProviderError {
  if (error instanceof ProviderError) return error;
  if (signal.aborted) return new ProviderError('It did not answer in time.');
  const code = (error as { cause?: { code?: string } }).cause?.code;
  return new ProviderError(`The connection failed${code ? ` (${code})` : ''}.`);
}
