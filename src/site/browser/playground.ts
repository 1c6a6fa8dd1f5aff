import { highlight } from '../highlight.ts';
import { controlsInUse, FIRST_CHOICES, mintBodyOf } from '../playground/choices.ts';
import { sourceOf, sourcesOf, type Body, type Choices } from '../playground/choices.ts';
import { snippetsOf } from '../playground/snippets.ts';
import { all, one } from './dom.ts';
import { createPreviewer } from './previewer.ts';

function choicesIn(form: HTMLFormElement): Choices {
  const data = new FormData(form);
  const entries = Object.keys(FIRST_CHOICES).map((name) => [name, data.get(name) ?? '']);
  return Object.fromEntries(entries) as Choices;
}

function showControls(choices: Choices): void {
  const inUse: string[] = controlsInUse(choices);
  for (const field of all('[data-control]')) {
    field.hidden = !inUse.includes(field.dataset.control ?? '');
  }
  const sources: string[] = sourcesOf(choices.kind);
  for (const radio of all<HTMLInputElement>('[name=source]')) {
    radio.checked = radio.value === sourceOf(choices);
    radio.parentElement?.toggleAttribute('hidden', !sources.includes(radio.value));
  }
}

function showSnippets(body: Body): void {
  const { dataset } = one('#stage');
  const size = { width: Number(dataset.width), height: Number(dataset.height) };
  const snippets = snippetsOf(body, one('#snippets').dataset.baseUrl ?? '', size);
  for (const [name, code] of Object.entries(snippets)) {
    one(`#snippet-${name} code`).innerHTML = highlight(code);
  }
}

/** Example labels would win over live ones, so they go when the weather becomes live. */
function dropExampleLabels(): void {
  for (const label of all<HTMLInputElement>('[name=city], [name=temperature]')) {
    if (label.value === label.defaultValue) label.value = '';
  }
}

export function runPlayground(): void {
  const form = one<HTMLFormElement>('#controls');
  const preview = createPreviewer(() => showSnippets(mintBodyOf(choicesIn(form))));

  function update(): void {
    showControls(choicesIn(form));
    const body = mintBodyOf(choicesIn(form));
    showSnippets(body);
    preview(body);
  }

  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', ({ target }) => {
    const { name } = target as HTMLInputElement;
    if (['kind', 'source'].includes(name) && sourceOf(choicesIn(form)) === 'place')
      dropExampleLabels();
    update();
  });
  // Coming back to the page, a browser fills the form in again without an event.
  addEventListener('pageshow', update);
}
