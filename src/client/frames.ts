/** Longer than the fade, so that the old picture stays until the new one covers it. */
const OVERLAP_MS = 400;

/** A frame that takes up no attention yet. It is transparent, since a hidden one is not painted. */
export function nextFrame(url: string, title: string): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.className = 'next';
  frame.inert = true;
  frame.title = title;
  // For the link that credits the weather's source.
  frame.setAttribute('sandbox', 'allow-popups allow-popups-to-escape-sandbox');
  frame.src = url;
  return frame;
}

/** Resolves when the frame has loaded anything, an error page too. */
export function load(root: ShadowRoot, frame: HTMLElement, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.onabort = () => reject(signal.reason as Error);
    frame.onload = resolve;
    root.append(frame);
  });
}

/** Fades the frame in over what was there. */
export function reveal(root: ShadowRoot, frame: HTMLElement): void {
  frame.className = '';
  frame.inert = false;
  for (const old of root.children) if (old !== frame) setTimeout(() => old.remove(), OVERLAP_MS);
}
