import type { Body } from '../playground/choices.ts';
import type { Preview } from '../playground/preview.ts';
import { all, one } from './dom.ts';

/** Between two requests. It keeps the fastest typist within the limit of previews. */
const PAUSE_MS = 260;
const RETRY_SECONDS = 5;

interface Refusal {
  message: string;
  field?: string;
}

function notice(tone: string, text: string): HTMLElement {
  return Object.assign(document.createElement('p'), {
    className: `notice ${tone}`,
    textContent: text,
  });
}

function say(notices: HTMLElement[], blamed?: string): void {
  one('#messages').replaceChildren(...notices);
  // `daily[2].high` and `place.lat` belong to the controls `daily` and `place`.
  const name = blamed?.split(/[.[]/)[0];
  for (const control of all<HTMLInputElement>('#controls [name]')) {
    control.ariaInvalid = control.name === name ? 'true' : null;
  }
}

function showPreview({ html, width, height, warnings, notes }: Preview, body: Body): void {
  const stage = one('#stage');
  stage.innerHTML = html;
  stage.classList.remove('outdated');
  Object.assign(stage.dataset, { width, height, format: body.format ?? 'html' });
  stage.style.cssText = `--w: ${width}; --h: ${height}`;
  say([
    ...warnings.map(({ message }) => notice('warning', message)),
    ...notes.map((note) => notice('', note)),
  ]);
}

function showRefusal({ message, field }: Refusal): void {
  one('#stage').classList.add('outdated');
  say([notice('error', message)], field);
}

/** Gives the seconds after which to ask again, if the answer may change. */
async function request(body: Body): Promise<number> {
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
  let shown = one('#stage').dataset.body;
  let latest: Body;
  let running = false;

  async function catchUp(): Promise<void> {
    running = true;
    while (JSON.stringify(latest) !== shown) {
      const body = latest;
      const retrySeconds = await request(body);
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
