import { snippetsPath, writeAddress } from '../playground/address.ts';
import { buildWidgetBody } from '../playground/widget-body.ts';
import { type Controls, markInvalid } from './controls.ts';
import { queryAll, queryOne } from './dom.ts';
import { leaveFor } from './draft.ts';

interface Answer {
  id?: string;
  error?: string;
  message?: string;
  field?: string;
}

const PAGE_THAT_MENDS: Record<string, string> = {
  unauthorized: '/login',
  terms_not_accepted: '/terms',
};

async function send(body: object, id: string | undefined): Promise<Answer> {
  try {
    const response = await fetch(id ? `/api/widgets/${id}` : '/api/widgets', {
      method: id ? 'PATCH' : 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    return (await response.json()) as Answer;
  } catch {
    return { message: 'The server does not answer. Your form is as you left it: try again.' };
  }
}

function showProblem({ error, message = '', field }: Answer): void {
  queryOne('#save-problem').hidden = false;
  queryOne('#save-problem span').textContent = message;
  queryOne('#save-problem a').hidden = error !== 'too_many_widgets';
  markInvalid(field === 'name' ? 'widget_name' : field);
}

/** A button's `data-needs` is the page to go to first, and `data-widget` the widget to change. */
export function enableSaving({ form, readChoices }: Controls): void {
  const buttons = queryAll<HTMLButtonElement>('#save button');

  function setBusy(isBusy: boolean): void {
    for (const button of buttons) button.disabled = isBusy;
  }

  async function save({ needs, widget }: DOMStringMap): Promise<void> {
    const choices = readChoices();
    if (needs) return leaveFor(needs, writeAddress(form, choices));
    setBusy(true);
    const answer = await send(buildWidgetBody(form, choices), widget);
    if (answer.id) return location.assign(`${snippetsPath(answer.id)}?saved`);
    setBusy(false);
    const page = PAGE_THAT_MENDS[answer.error ?? ''];
    if (page) leaveFor(page, writeAddress(form, choices));
    else showProblem(answer);
  }

  for (const button of buttons) button.addEventListener('click', () => void save(button.dataset));
  addEventListener('pageshow', () => setBusy(false));
  queryOne('#controls').addEventListener('input', () => (queryOne('#save-problem').hidden = true));
}
