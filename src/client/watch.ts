import { countdown, type Countdown } from './countdown.ts';
import { load, nextFrame, reveal } from './frames.ts';
import type { Minted } from './spec.ts';

const ATTEMPT_MS = 20_000;
const LONGEST_BACK_OFF_SECONDS = 60;
/** A timer stops while the machine sleeps, so a long wait is made of short ones. */
const LONGEST_NAP_SECONDS = 5;
/** Half the client's margin, so that the backend is ready to give a new URL. */
const LEAD = { share: 1 / 10, mostSeconds: 30 };

/** The client's handler adds `expires_in`. Any other backend may pass on the mint's reply. */
type Offer = Minted & { expires_in?: number };

/** Waits until the time is up and the tab is in view, or the watch is over. */
async function rest(secondsLeft: Countdown, stop: AbortSignal): Promise<void> {
  while (!stop.aborted && (document.hidden || secondsLeft() > 0)) {
    const nap = new AbortController();
    await new Promise((wake) => {
      document.addEventListener('visibilitychange', wake, { signal: nap.signal });
      stop.addEventListener('abort', wake, { signal: nap.signal });
      if (!document.hidden) setTimeout(wake, Math.min(LONGEST_NAP_SECONDS, secondsLeft()) * 1000);
    });
    nap.abort();
  }
}

/** Keeps the graphic that `src` offers in `root`, until `stop`. */
export async function watch(
  src: string,
  root: ShadowRoot,
  label: () => string,
  stop: AbortSignal,
): Promise<void> {
  let shownUrl: string | undefined;
  let offeredUrl = '';
  let untilDue = countdown(0);
  let failures = 0;
  let retryAfter: number;
  let mayAsk = true;

  // A page whose policy admits the frame but not the question must take the frame on trust.
  const noteRefusal = (event: SecurityPolicyViolationEvent): void => {
    const enforced = event.disposition === 'enforce' && event.effectiveDirective === 'connect-src';
    if (enforced && offeredUrl.startsWith(event.blockedURI)) mayAsk = false;
  };
  document.addEventListener('securitypolicyviolation', noteRefusal, { signal: stop });

  function requireOk({ ok, status, headers }: Response): void {
    retryAfter = Number(headers.get('retry-after')) || 0;
    if (!ok) throw new Error(`HTTP ${status}`);
  }

  /** Shows the URL if it works, and gives the server's time as text, if it told it. */
  async function show(url: string, signal: AbortSignal): Promise<string | null | undefined> {
    const frame = nextFrame(url, label());
    try {
      // The frame goes first, so that a limit reached in between refuses only the question.
      await load(root, frame, signal);
      const answer = mayAsk ? await fetch(url, { method: 'HEAD', signal }) : undefined;
      // With no picture to lose, show what came: it may be the graphic, or says why not.
      const alone = root.querySelector('iframe') === frame;
      if (!answer || answer.ok || alone) reveal(root, frame);
      if (answer) requireOk(answer);
      shownUrl = url;
      root.host.dispatchEvent(new Event('load'));
      return answer?.headers.get('date');
    } finally {
      if (frame.inert) frame.remove();
    }
  }

  async function refresh(signal: AbortSignal): Promise<void> {
    const response = await fetch(src, { cache: 'no-store', signal });
    requireOk(response);
    const offer = (await response.json()) as Offer;
    const sinceOffer = countdown(0);
    if (!/^https?:/.test(offer.signed_url)) throw new Error('No signed_url');
    offeredUrl = offer.signed_url;
    if (offeredUrl === shownUrl) return;

    // The visitor's clock is never read as a date. A cache's old `Date` errs long, hence the cap.
    const date = await show(offeredUrl, signal);
    const lifetime = offer.ttl_seconds || LONGEST_BACK_OFF_SECONDS;
    const byDate = (Date.parse(offer.expires_at) - Date.parse(date ?? '')) / 1000 - 1;
    const life = offer.expires_in ?? (byDate < lifetime ? byDate : lifetime);
    const age = Number(response.headers.get('age')) || 0;
    const lead = Math.min(LEAD.mostSeconds, lifetime * LEAD.share) * (1 - Math.random() / 2);
    untilDue = countdown(life - age - lead + sinceOffer());
    failures = 0;
  }

  let untilNext = untilDue;
  for (;;) {
    await rest(untilNext, stop);
    if (stop.aborted) return;
    const attempt = new AbortController();
    const giveUp = (): void => attempt.abort();
    const timer = setTimeout(giveUp, ATTEMPT_MS);
    stop.onabort = giveUp;
    retryAfter = 0;
    await refresh(attempt.signal).catch((error: unknown) => {
      if (!stop.aborted) root.host.dispatchEvent(new CustomEvent('error', { detail: error }));
    });
    clearTimeout(timer);

    // Still due: the attempt failed, or the backend has nothing newer yet.
    const backOff = (): number => Math.min(LONGEST_BACK_OFF_SECONDS, 2 ** failures++);
    untilNext =
      untilDue() > 0 ? untilDue : countdown(retryAfter + backOff() * (1 + Math.random() / 2));
  }
}
