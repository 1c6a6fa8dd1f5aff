import type { Log } from '../../core/log.ts';
import { isProviderError, NotSentError, ProviderError } from '../calls/errors.ts';
import { LATE_AFTER_MS } from '../calls/host.ts';
import { NOT_COVERED, type Dataset } from '../dataset.ts';
import type { ProviderName } from '../providers/index.ts';
import type { BoundSource } from '../sources.ts';
import { waitAtMost } from './wait.ts';

export const RETRY_AFTER_FAILURE_MS = 30_000;
/** A failing source is still asked first, so that its recovery is noticed, but not waited for long. */
const FAILING_HEAD_START_MS = 300;
const LONGEST_TIME_IN_QUEUE_MS = 60_000;

export interface Answer<Data> {
  provider: ProviderName;
  data: Data;
}

export interface Outcome<Data> {
  /** Complete if any source's was. */
  answer: Answer<Data> | undefined;
  /** Every source said that it does not cover the place. */
  uncovered: boolean;
  /** What became of the sources before the one that answered. Calls never sent tell nothing. */
  health: 'ok' | 'degraded' | 'unknown';
  /** How long to leave the sources alone if there is no answer. */
  retryAfterMs: number;
}

export interface Asking<Data> {
  outcome: Promise<Outcome<Data>>;
  /** Whether a call was sent and is late, rather than waiting in a queue. */
  isLate(): boolean;
}

interface AskingOptions {
  log: Log;
  closed: AbortSignal;
  /** Visitors can be shown something meanwhile, so they are not to wait for a failing source. */
  hasOlderData: boolean;
}

interface Attempt {
  source: Pick<BoundSource<unknown>, 'provider' | 'isFailing'>;
  sentAt?: number;
  result?: 'answered' | 'uncovered' | 'failed' | 'not-sent';
  retryAfterMs?: number;
}

function isInFlight({ sentAt, result }: Attempt): boolean {
  return sentAt !== undefined && result === undefined;
}

function isLate(attempt: Attempt): boolean {
  // Timers may fire a little early.
  const lateAt = (attempt.sentAt ?? Infinity) + LATE_AFTER_MS * 0.9;
  return isInFlight(attempt) && performance.now() >= lateAt;
}

function healthOf(passedOver: readonly Attempt[]): Outcome<unknown>['health'] {
  const hasFailed = ({ result, source }: Attempt): boolean =>
    result === 'failed' || (result === undefined && source.isFailing());
  if (passedOver.some(hasFailed)) return 'degraded';
  return passedOver.every(({ result }) => result === 'uncovered') ? 'ok' : 'unknown';
}

/** Asks in order. A slow source is not dropped when the next is asked: the first to answer wins. */
export function askSources<Query, Data>(
  dataset: Dataset<Query, Data>,
  sources: readonly BoundSource<Data>[],
  { log, closed, hasOlderData }: AskingOptions,
): Asking<Data> {
  const attempts: Attempt[] = [];
  const answered = Promise.withResolvers<undefined>();
  const unwanted = new AbortController();
  const leaveQueues = (): void => unwanted.abort();
  let best: Answer<Data> | undefined;
  let winner: Attempt | undefined;

  function recordFailure(attempt: Attempt, error: unknown): void {
    const wasSent = !(error instanceof NotSentError);
    const known = isProviderError(error) ? error : undefined;
    attempt.result = wasSent ? 'failed' : 'not-sent';
    attempt.retryAfterMs = known?.retryAfterMs ?? (wasSent ? RETRY_AFTER_FAILURE_MS : 0);
    if (!wasSent || closed.aborted) return;

    const fields = { provider: attempt.source.provider, dataset: dataset.name };
    if (known) {
      log.warn({ ...fields, reason: known.message }, 'A weather provider gave no weather.');
    } else {
      log.error({ ...fields, err: error }, "A weather provider's reply could not be read.");
    }
  }

  async function ask(source: BoundSource<Data>): Promise<void> {
    const attempt: Attempt = { source };
    attempts.push(attempt);
    try {
      const data = await source.ask({
        signal: unwanted.signal,
        // In a crowd, two hosts then work on different places.
        canWait: () => attempts.some((other) => isInFlight(other) && !isLate(other)),
        onSend: () => (attempt.sentAt = performance.now()),
      });
      if (winner) return;
      attempt.result = data === NOT_COVERED ? 'uncovered' : 'answered';
      if (data === NOT_COVERED) return;
      if (dataset.isComplete?.(data) === false) {
        best ??= { provider: source.provider, data };
        throw new ProviderError('Its reply is incomplete.');
      }
      best = { provider: source.provider, data };
      winner = attempt;
      leaveQueues();
      answered.resolve(undefined);
    } catch (error) {
      if (!winner) recordFailure(attempt, error);
    }
  }

  function conclude(): Outcome<Data> {
    const passedOver = winner ? attempts.slice(0, attempts.indexOf(winner)) : attempts;
    for (const attempt of passedOver.filter(isLate)) {
      recordFailure(attempt, new ProviderError('It did not answer in time.'));
    }
    const uncovered = attempts.filter(({ result }) => result === 'uncovered');
    const rests = attempts.flatMap(({ retryAfterMs }) => retryAfterMs ?? []);
    return {
      answer: best,
      uncovered: uncovered.length === sources.length,
      health: attempts.length > 0 ? healthOf(passedOver) : 'unknown',
      retryAfterMs: Math.min(RETRY_AFTER_FAILURE_MS, ...rests),
    };
  }

  function headStartOf(source: BoundSource<Data>): number {
    if (!source.isFailing()) return LATE_AFTER_MS;
    const later = sources.slice(sources.indexOf(source) + 1);
    return hasOlderData && later.some((other) => !other.isFailing()) ? 0 : FAILING_HEAD_START_MS;
  }

  async function askInOrder(): Promise<Outcome<Data>> {
    const patience = setTimeout(leaveQueues, LONGEST_TIME_IN_QUEUE_MS);
    closed.addEventListener('abort', leaveQueues);
    const calls: Promise<void>[] = [];
    for (const source of sources) {
      if (winner || closed.aborted) break;
      const headStartMs = headStartOf(source);
      const call = ask(source);
      calls.push(call);
      await waitAtMost(headStartMs, Promise.race([call, answered.promise]));
    }
    await Promise.race([Promise.all(calls), answered.promise]);
    clearTimeout(patience);
    closed.removeEventListener('abort', leaveQueues);
    return conclude();
  }

  return { outcome: askInOrder(), isLate: () => attempts.some(isLate) };
}
