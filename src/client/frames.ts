import type { Outcome } from './outcome.ts';
import { OVERLAP_MS } from './schedule.ts';
import { applyStyles } from './styles.ts';

/** A frame that takes up no attention yet. It is transparent, since a hidden one is not painted. */
export function createFrame(url: string): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.setAttribute('inert', '');
  // For the link that credits the weather's source.
  frame.setAttribute('sandbox', 'allow-popups allow-popups-to-escape-sandbox');
  frame.src = url;
  return frame;
}

/** Resolves when the frame has loaded anything, an error page too. */
export async function loadFrame(
  root: ShadowRoot,
  frame: HTMLIFrameElement,
  signal: AbortSignal,
): Promise<Outcome> {
  const outcome: Record<string, string> = {};
  const read = (entry: Partial<PerformanceResourceTiming>): void => {
    if (entry.name !== frame.src) return;
    for (const metric of entry.serverTiming || []) {
      outcome[metric.name] = decodeURIComponent(metric.description);
    }
  };
  // The page's own list of timings stops at 250 entries; an observer gets them all.
  const observer = new PerformanceObserver((list) => list.getEntries().map(read));
  observer.observe({ entryTypes: ['resource'] });
  await new Promise((resolve) => {
    signal.onabort = frame.onload = resolve;
    root.append(frame);
  });
  // Safari has this only from version 15.
  (observer as Partial<PerformanceObserver>).takeRecords?.().map(read);
  observer.disconnect();
  if (signal.aborted) throw signal.reason;
  return outcome;
}

/** Fades the frame in over what was there. A line of text takes its place, in the page's type. */
export function revealFrame(root: ShadowRoot, frame: HTMLElement, outcome: Outcome): void {
  for (const old of root.childNodes) if (old !== frame) setTimeout(() => old.remove(), OVERLAP_MS);
  if (outcome.text) root.textContent = outcome.text;
  applyStyles(root, outcome);
  frame.removeAttribute('inert');
}
