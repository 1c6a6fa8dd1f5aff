import { OVERLAP_MS } from './schedule.ts';
import { applyStyles } from './styles.ts';

/**
 * What a render says of itself in `Server-Timing`. It is empty where the browser does not tell, or
 * something other than Weatherglass replied. A size is written as `480x300`.
 */
export interface Outcome {
  /** The graphic's usual size. */
  graphic?: string;
  /** The size of the notice that was drawn in its place, or nothing. */
  refused?: string;
  /** Present if its colours follow the visitor's scheme. */
  auto?: string;
}

/** A frame that takes up no attention yet. It is transparent, since a hidden one is not painted. */
export function createFrame(url: string, title: string): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.setAttribute('inert', '');
  // For the link that credits the weather's source.
  frame.setAttribute('sandbox', 'allow-popups allow-popups-to-escape-sandbox');
  frame.title = title;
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
    for (const metric of entry.serverTiming || []) outcome[metric.name] = metric.description;
  };
  // The page's own list of timings stops at 250 entries; an observer gets them all.
  const observer = new PerformanceObserver((list) => list.getEntries().map(read));
  observer.observe({ entryTypes: ['resource'] });
  await new Promise((resolve) => {
    signal.onabort = frame.onload = resolve;
    root.append(frame);
  });
  observer.takeRecords().map(read);
  observer.disconnect();
  if (signal.aborted) throw signal.reason;
  return outcome;
}

/** Fades the frame in over what was there. */
export function revealFrame(root: ShadowRoot, frame: HTMLElement, outcome: Outcome): void {
  for (const old of root.children) if (old !== frame) setTimeout(() => old.remove(), OVERLAP_MS);
  applyStyles(root, outcome.graphic || outcome.refused);
  if ('auto' in outcome) frame.style.colorScheme = 'light dark';
  frame.removeAttribute('inert');
}
