import { countdown } from './countdown.ts';
import { createFrame, loadFrame, revealFrame } from './frames.ts';
import { ATTEMPT_MS, LEAD_DIVISOR, MAX_BACK_OFF_SECONDS, MAX_LEAD_SECONDS } from './schedule.ts';
import { waitUntilDue } from './schedule.ts';
import type { Minted } from './spec.ts';

/** The client's handler adds `expires_in`. Any other backend may pass on the mint's reply. */
type Offer = Minted & { expires_in?: number };

/** By the `Date` of a reply, since the visitor's clock may be wrong. Without one it is NaN. */
function secondsLeftAt(offer: Offer, response: Response): number {
  const date = response.headers.get('date') || '';
  return (Date.parse(offer.expires_at) - Date.parse(date)) / 1000 - 1;
}

/** Keeps the graphic that the element's `src` offers in `root`, until `stop`. */
export async function watch(
  host: HTMLElement & { src: string; label: string },
  root: ShadowRoot,
  stop: AbortSignal,
): Promise<void> {
  let shownUrl: string | undefined;
  let offeredUrl = '';
  let untilDue = countdown(0);
  let failures = 0;
  let retryAfter: number;
  let mayProbe = true;

  // A page's policy may admit the frame, but not a request from script.
  const noteViolation = (event: SecurityPolicyViolationEvent): void => {
    const enforced = event.disposition === 'enforce' && event.effectiveDirective === 'connect-src';
    if (enforced && offeredUrl.startsWith(event.blockedURI)) mayProbe = false;
  };
  document.addEventListener('securitypolicyviolation', noteViolation, { signal: stop });

  async function fetchOk(url: string, init: RequestInit): Promise<Response> {
    const response = await fetch(url, init);
    retryAfter = Number(response.headers.get('retry-after')) || 0;
    if (!response.ok) throw Error(`HTTP ${response.status}`);
    return response;
  }

  /** Shows the offered URL if it works. It gives the reply to a `HEAD`, if one was sent. */
  async function show(needsDate: boolean, signal: AbortSignal): Promise<Response | false> {
    const frame = createFrame(offeredUrl);
    try {
      const outcome = await loadFrame(root, frame, signal);
      frame.title = host.getAttribute('label') || outcome.name || host.label;
      const failed = 'refused' in outcome;
      // A notice is better than a blank, but not better than a picture or the page's own content.
      const fillsBlank = outcome.refused && !shownUrl && !host.innerHTML.trim();
      if (failed ? fillsBlank : outcome.graphic) revealFrame(root, frame, outcome);

      // A HEAD counts as a render, so it is sent only for what the frame could not tell.
      const needsProbe = mayProbe && (failed || !outcome.graphic || needsDate);
      const probe = needsProbe && (await fetchOk(offeredUrl, { method: 'HEAD', signal }));
      if (failed) throw Error('HTTP error');
      if (!outcome.graphic) revealFrame(root, frame, outcome);
      shownUrl = offeredUrl;
      host.dispatchEvent(new Event('load'));
      return probe;
    } finally {
      if (frame.hasAttribute('inert')) frame.remove();
    }
  }

  async function refresh(signal: AbortSignal): Promise<void> {
    const response = await fetchOk(host.src, { cache: 'no-store', signal });
    const offer = (await response.json()) as Offer;
    const sinceOffer = countdown(0);
    offeredUrl = offer.signed_url;
    if (!/^https?:/.test(offeredUrl)) throw Error('No signed_url');
    if (offeredUrl === shownUrl) return;

    const lifetime = offer.ttl_seconds || MAX_BACK_OFF_SECONDS;
    const byBackend = secondsLeftAt(offer, response);
    const needsDate = !offer.expires_in && !(byBackend > 0 && byBackend < lifetime);
    const byDate = secondsLeftAt(offer, (await show(needsDate, signal)) || response);
    // A cache's old `Date` errs long, hence the cap.
    const life = offer.expires_in ?? (byDate < lifetime ? byDate : lifetime);
    const age = Number(response.headers.get('age')) || 0;
    const lead = Math.min(MAX_LEAD_SECONDS, lifetime / LEAD_DIVISOR) * (1 - Math.random() / 2);
    untilDue = countdown(life - age - lead + sinceOffer());
    failures = 0;
  }

  for (;;) {
    await waitUntilDue(untilDue, stop);
    if (stop.aborted) return;
    const attempt = new AbortController();
    const giveUp = (): void => attempt.abort();
    const timer = setTimeout(giveUp, ATTEMPT_MS);
    stop.onabort = giveUp;
    retryAfter = 0;
    await refresh(attempt.signal).catch((error: unknown) => {
      if (!stop.aborted) host.dispatchEvent(new CustomEvent('error', { detail: error }));
    });
    clearTimeout(timer);

    // Still due: the attempt failed, or the backend has nothing newer yet.
    if (untilDue() <= 0) {
      const backOff = Math.min(MAX_BACK_OFF_SECONDS, 2 ** failures++);
      untilDue = countdown(retryAfter + backOff * (1 + Math.random() / 2));
    }
  }
}
