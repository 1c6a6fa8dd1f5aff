import type { Clock } from '../../core/clock.ts';
import { MINUTE_MS } from '../../core/time.ts';
import type { HostTerms } from '../providers/provider.ts';
import { parseJson, readText, reasonOf } from './body.ts';
import type { Fetch } from './connection.ts';
import { NotSentError, ProviderError } from './errors.ts';
import { endOfPause } from './pause.ts';
import { createQueue, type QueueOptions } from './queue.ts';

/** A call that takes longer is late: the host counts as failing, and the next source is asked. */
export const LATE_AFTER_MS = 1500;
const TIMEOUT_MS = 8000;
/** A failure is forgotten by itself, since nothing may be asked for after it. */
const FAILING_FOR_MS = 5 * MINUTE_MS;
const CROWDED_PAUSE_MS = 1000;
const LONGEST_REASON = 200;
/** These refuse one request, and say nothing against the host. */
const BAD_REQUEST_STATUSES = [400, 404, 422];

export interface HostReply {
  status: number;
  headers: Headers;
  /** The parsed JSON. A 304 has none. */
  body: unknown;
}

export interface CallOptions extends QueueOptions {
  /** Ends the call even after it is sent. */
  hangUp: AbortSignal;
  headers?: Record<string, string>;
  expectedStatuses?: readonly number[];
  terms?: HostTerms;
  /** Runs as the call leaves the queue, and may stop it by throwing a `NotSentError`. */
  onSend?: () => void;
}

/** One outside host with its queue, called within its terms. */
export interface Host {
  /** Rejects with a `ProviderError`. */
  get(url: URL, options: CallOptions): Promise<HostReply>;
  /** Whether its latest call failed or is late. */
  isFailing(): boolean;
}

export interface HostOptions {
  clock: Clock;
  fetch: Fetch;
  userAgent: string;
  /** Kept out of every message. */
  secret?: string;
  callsPerSecond?: number;
}

/** Takes only the code of a network error, since its message may quote the URL, key and all. */
function asProviderError(error: unknown, signal: AbortSignal): ProviderError {
  if (error instanceof ProviderError) return error;
  if (signal.aborted) return new ProviderError('It did not answer in time.');
  const code = (error as { cause?: { code?: string } }).cause?.code;
  return new ProviderError(`The connection failed${code ? ` (${code})` : ''}.`);
}

export function createHost(options: HostOptions): Host {
  const { clock, fetch, userAgent, secret } = options;
  const queue = createQueue(options.callsPerSecond);
  let pausedUntil = 0;
  let failingUntil = 0;

  function markFailing(): void {
    failingUntil = clock.now() + FAILING_FOR_MS;
  }

  function refusalOf({ status, headers, body }: HostReply): ProviderError {
    const reason = secret ? reasonOf(body).replaceAll(secret, '[key]') : reasonOf(body);
    const message = `It answered ${status}. ${reason.slice(0, LONGEST_REASON)}`.trim();
    if (status !== 429) return new ProviderError(message);
    if (reason.startsWith('Too many concurrent')) {
      queue.hold(CROWDED_PAUSE_MS);
      return new ProviderError(message, CROWDED_PAUSE_MS);
    }
    pausedUntil = Math.max(pausedUntil, endOfPause(headers, reason, clock.now()));
    return new ProviderError(message);
  }

  async function exchange(url: URL, call: CallOptions, signal: AbortSignal): Promise<HostReply> {
    const sent = { accept: 'application/json', 'user-agent': userAgent, ...call.headers };
    const response = await fetch(url, { headers: sent, signal });
    const { ok, status, headers } = response;
    const body = parseJson(await readText(response, call.terms?.largestReplyMiB ?? 1));
    if (ok && body === undefined) throw new ProviderError('Its reply is not JSON.');
    return { status, headers, body };
  }

  function accept(reply: HostReply, { expectedStatuses = [] }: CallOptions): HostReply {
    const isAnswer = reply.status < 300 || expectedStatuses.includes(reply.status);
    if (isAnswer || BAD_REQUEST_STATUSES.includes(reply.status)) failingUntil = 0;
    else markFailing();
    if (isAnswer) return reply;
    throw refusalOf(reply);
  }

  async function send(url: URL, call: CallOptions): Promise<HostReply> {
    if (clock.now() < pausedUntil) {
      const until = new Date(pausedUntil).toISOString();
      throw new ProviderError(`After a 429 it is left alone until ${until}.`);
    }
    call.onSend?.();

    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const late = setTimeout(markFailing, call.terms?.lateAfterMs ?? LATE_AFTER_MS);
    const timeout = setTimeout(abort, call.terms?.timeoutMs ?? TIMEOUT_MS);
    call.hangUp.addEventListener('abort', abort);
    try {
      return await exchange(url, call, controller.signal);
    } catch (error) {
      markFailing();
      throw asProviderError(error, controller.signal);
    } finally {
      clearTimeout(late);
      clearTimeout(timeout);
      call.hangUp.removeEventListener('abort', abort);
    }
  }

  return {
    get(url, call) {
      const sendAndAccept = async (): Promise<HostReply> => accept(await send(url, call), call);
      const attempt = (): Promise<HostReply> => queue.run(sendAndAccept, call);
      // A host that was only crowded gets the call once more, when the queue moves again.
      return attempt().catch((error: unknown) => {
        const wasCrowded = error instanceof ProviderError && error.retryAfterMs !== undefined;
        if (!wasCrowded || error instanceof NotSentError) throw error;
        return attempt();
      });
    },
    isFailing: () => clock.now() < Math.max(failingUntil, pausedUntil),
  };
}
