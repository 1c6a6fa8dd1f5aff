import type { Body } from '../playground/choices.ts';
import type { Preview } from '../playground/preview.ts';
import { markInvalid } from './controls.ts';
import { queryOne } from './dom.ts';

/** The pause between two requests keeps the fastest typist within the limit of previews. */
const PAUSE_MS = 260;
const RETRY_SECONDS = 5;

interface Refusal {
  message: string;
  field?: string;
}

function createNotice(tone: string, text: string): HTMLElement {
  return Object.assign(document.createElement('p'), {
    className: `notice ${tone}`,
    textContent: text,
  });
}

function showNotices(notices: HTMLElement[], invalidField?: string): void {
  queryOne('#messages').replaceChildren(...notices);
  markInvalid(invalidField);
}

function showPreview({ html, width, height, warnings, notes }: Preview, body: Body): void {
  const pane = queryOne('#preview');
  pane.innerHTML = html;
  pane.classList.remove('outdated');
  Object.assign(pane.dataset, {
    width,
    height,
    format: body.format ?? 'html',
    greys: body.greys ?? '',
  });
  pane.style.cssText = `--w: ${width}; --h: ${height}`;
  showNotices([
    ...warnings.map(({ message }) => createNotice('warning', message)),
    ...(notes.length > 0 ? [createNotice('', notes.join(' '))] : []),
  ]);
}

function showRefusal({ message, field }: Refusal): void {
  queryOne('#preview').classList.add('outdated');
  showNotices([createNotice('error', message)], field);
}

/** Gives the seconds after which to ask again, if the answer may change. */
async function requestPreview(body: Body): Promise<number> {
  try {
    const response = await fetch('/playground/preview', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (response.ok) showPreview((await response.json()) as Preview, body);
    else showRefusal((await response.json()) as Refusal);
    return Number(response.headers.get('retry-after'));
  } catch {
    showRefusal({ message: 'The server does not answer. Trying again shortly.' });
    return RETRY_SECONDS;
  }
}

/** Asks at once, then one request at a time, and always ends on the latest body. */
export function createPreviewer(onAnswer: () => void): (body: Body) => void {
  let shown = queryOne('#preview').dataset.body;
  let latest: Body;
  let running = false;

  async function catchUp(): Promise<void> {
    running = true;
    while (JSON.stringify(latest) !== shown) {
      const body = latest;
      const retrySeconds = await requestPreview(body);
      shown = retrySeconds ? undefined : JSON.stringify(body);
      onAnswer();
      await new Promise((resolve) => setTimeout(resolve, retrySeconds * 1000 || PAUSE_MS));
    }
    running = false;
  }

  return (body) => {
    latest = body;
    if (!running) void catchUp();
  };
}
