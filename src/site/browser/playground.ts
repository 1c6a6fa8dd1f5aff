import { highlight } from '../highlight.ts';
import { controlsInUse, FIRST_CHOICES, buildMintBody } from '../playground/choices.ts';
import { chooseSource, listSources, type Body, type Choices } from '../playground/choices.ts';
import { writeSnippets } from '../playground/snippets.ts';
import { queryAll, queryOne } from './dom.ts';
import { createPreviewer } from './previewer.ts';

function readChoices(form: HTMLFormElement): Choices {
  const data = new FormData(form);
  const entries = Object.keys(FIRST_CHOICES).map((name) => [name, data.get(name) ?? '']);
  return Object.fromEntries(entries) as Choices;
}

function showControls(choices: Choices): void {
  const inUse: string[] = controlsInUse(choices);
  for (const field of queryAll('[data-control]')) {
    field.hidden = !inUse.includes(field.dataset.control ?? '');
  }
  const sources: string[] = listSources(choices.kind);
  for (const radio of queryAll<HTMLInputElement>('[name=source]')) {
    radio.checked = radio.value === chooseSource(choices);
    radio.parentElement?.toggleAttribute('hidden', !sources.includes(radio.value));
  }
}

function showSnippets(body: Body): void {
  const { dataset } = queryOne('#preview');
  const size = { width: Number(dataset.width), height: Number(dataset.height) };
  const snippets = writeSnippets(body, queryOne('#snippets').dataset.baseUrl ?? '', size);
  for (const [name, code] of Object.entries(snippets)) {
    queryOne(`#snippet-${name} code`).innerHTML = highlight(code);
  }
}

/** Example labels would win over live ones, so they go when the weather becomes live. */
function dropExampleLabels(): void {
  for (const label of queryAll<HTMLInputElement>('[name=city], [name=temperature]')) {
    if (label.value === label.defaultValue) label.value = '';
  }
}

export function runPlayground(): void {
  const form = queryOne<HTMLFormElement>('#controls');
  const preview = createPreviewer(() => showSnippets(buildMintBody(readChoices(form))));

  function update(): void {
    showControls(readChoices(form));
    const body = buildMintBody(readChoices(form));
    showSnippets(body);
    preview(body);
  }

  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', ({ target }) => {
    const { name } = target as HTMLInputElement;
    if (['kind', 'source'].includes(name) && chooseSource(readChoices(form)) === 'place')
      dropExampleLabels();
    update();
  });
  // Coming back to the page, a browser fills the form in again without an event.
  addEventListener('pageshow', update);
}
