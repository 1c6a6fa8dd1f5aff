// The form of a mint's fields, in the browser.
import { type Choices, chooseSource } from '../playground/choices.ts';
import { controlsInUse, type Form, listSources, showsCode } from '../playground/choices.ts';
import { queryAll, queryOne } from './dom.ts';

export interface Controls {
  element: HTMLFormElement;
  form: Form;
  readChoices: () => Choices;
}

export type Cause = 'arrival' | 'choice' | 'typing';

function readForm(element: HTMLFormElement): Choices {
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
  for (const note of queryAll('[data-about]')) note.hidden = note.dataset.about !== choices.kind;
  const sources = listSources(form, choices);
  queryOne('#sources').hidden = sources.length === 1;
  for (const radio of queryAll<HTMLInputElement>('[name=source]')) {
    radio.checked = radio.value === chooseSource(form, choices);
    radio.parentElement?.toggleAttribute('hidden', !sources.includes(radio.value));
  }
}

/** Example labels would win over live ones, so they stand only beside a code. */
function swapExampleLabels(form: Form, choices: Choices): void {
  const isWanted = showsCode(form, choices);
  for (const [name, example] of Object.entries(form.exampleLabels)) {
    const label = queryOne<HTMLInputElement>(`[name=${name}]`);
    if (label.value === (isWanted ? '' : example)) label.value = isWanted ? example : '';
  }
}

/** The server has filled in what the query says, but never sees the fragment. */
function fillFromFragment(element: HTMLFormElement): void {
  const values = new URLSearchParams(location.hash.slice(1));
  for (const input of queryAll<HTMLInputElement>('input:not([type=radio]), textarea', element)) {
    const value = values.get(input.name);
    if (value === null) continue;
    if (input.type === 'checkbox') input.checked = value.split(',').includes(input.value);
    else input.value = value;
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

export function findControls(): Controls {
  const element = queryOne<HTMLFormElement>('#controls');
  const form = JSON.parse(element.dataset.form ?? '') as Form;
  return { element, form, readChoices: () => readForm(element) };
}

/** Shows the controls that apply, and tells `onChange` whenever the form may have changed. */
export function watchControls(
  { element, form, readChoices }: Controls,
  onChange: (cause: Cause) => void,
): void {
  let showedCode = false;

  function update(cause: Cause): void {
    showedCode = showsCode(form, readChoices());
    showControls(form, readChoices());
    onChange(cause);
  }

  function arrive(): void {
    fillFromFragment(element);
    update('arrival');
  }

  element.addEventListener('submit', (event) => event.preventDefault());
  element.addEventListener('input', ({ target }) => {
    if (showsCode(form, readChoices()) !== showedCode) swapExampleLabels(form, readChoices());
    update((target as Element).matches('[type=text], textarea') ? 'typing' : 'choice');
  });
  // Leaving a field ends the typing, and a click on a link must find the URL up to date.
  element.addEventListener('change', () => update('choice'));
  addEventListener('hashchange', arrive);
  arrive();
}
