// The form of a mint's fields, in the browser.
import { type Body, buildMintBody, type Choices, chooseSource } from '../playground/choices.ts';
import { controlsInUse, type Form, listSources, showsCode } from '../playground/choices.ts';
import { queryAll, queryOne } from './dom.ts';

function readChoices(element: HTMLFormElement): Choices {
  const data = new FormData(element);
  const read = (name: string): string => (data.getAll(name) as string[]).join(',');
  const entries = [...data.keys()].map((name) => [name, read(name)] as const);
  return { ...Object.fromEntries(entries), kind: read('kind') };
}

function showControls(form: Form, choices: Choices): void {
  const inUse = controlsInUse(form, choices).map(({ name }) => name);
  for (const field of queryAll('[data-control]')) {
    field.hidden = !inUse.includes(field.dataset.control ?? '');
  }
  const sources = listSources(form, choices);
  queryOne('#sources').hidden = sources.length === 1;
  for (const radio of queryAll<HTMLInputElement>('[name=source]')) {
    radio.checked = radio.value === chooseSource(form, choices);
    radio.parentElement?.toggleAttribute('hidden', !sources.includes(radio.value));
  }
}

/** Example labels would win over live ones, so they go when the weather is no longer a code. */
function dropExampleLabels(): void {
  for (const label of queryAll<HTMLInputElement>('[name=city], [name=temperature]')) {
    if (label.value === label.defaultValue) label.value = '';
  }
}

/** Marks the control of the field that a refusal blames, and no other. */
export function markInvalid(blamed?: string): void {
  // `daily[2].high` and `place.lat` belong to the fields `daily` and `place`.
  const field = blamed?.split(/[.[]/)[0];
  for (const control of queryAll('[data-control]')) {
    const isBlamed = control.dataset.field === field && !control.hidden;
    for (const input of queryAll('[name]', control)) input.ariaInvalid = isBlamed ? 'true' : null;
  }
}

/** Shows the controls that apply, and tells `onChange` each new body. Gives what reads the body. */
export function watchControls(onChange: (body: Body) => void): () => Body {
  const element = queryOne<HTMLFormElement>('#controls');
  const form = JSON.parse(element.dataset.form ?? '') as Form;
  const readBody = (): Body => buildMintBody(form, readChoices(element));

  function update(): void {
    showControls(form, readChoices(element));
    onChange(readBody());
  }

  element.addEventListener('submit', (event) => event.preventDefault());
  element.addEventListener('input', ({ target }) => {
    const mayChangeSource = ['kind', 'source'].includes((target as HTMLInputElement).name);
    if (mayChangeSource && !showsCode(form, readChoices(element))) dropExampleLabels();
    update();
  });
  // Coming back to the page, a browser fills the form in again without an event.
  addEventListener('pageshow', update);
  return readBody;
}
