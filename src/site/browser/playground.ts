import { highlight } from '../highlight.ts';
import { writeAddress } from '../playground/address.ts';
import { type Body, buildMintBody } from '../playground/choices.ts';
import { writeSnippets } from '../playground/snippets.ts';
import { findControls, watchControls } from './controls.ts';
import { queryOne } from './dom.ts';
import { takeDraft } from './draft.ts';
import { createPreviewer } from './previewer.ts';
import { enableSaving } from './saving.ts';

/** Half a town's name would be looked up, and refused. */
const TYPING_PAUSE_MS = 400;

function showSnippets(body: Body): void {
  const { dataset } = queryOne('#preview');
  const size = { width: Number(dataset.width), height: Number(dataset.height) };
  const snippets = writeSnippets(body, queryOne('#snippets').dataset.baseUrl ?? '', size);
  for (const [name, code] of Object.entries(snippets)) {
    queryOne(`#snippet-${name} code`).innerHTML = highlight(code);
  }
}

export function runPlayground(): void {
  const draft = takeDraft(!document.querySelector('[data-needs]'));
  if (draft && !location.search) return location.replace(draft);

  const controls = findControls();
  const { form, readChoices } = controls;
  const readBody = (): Body => buildMintBody(form, readChoices());
  // The snippets hold the size, which comes with each preview.
  const preview = createPreviewer(() => showSnippets(readBody()));
  let pause: number | undefined;

  function follow(): void {
    history.replaceState(null, '', writeAddress(form, readChoices()));
    preview(readBody());
  }

  watchControls(controls, (cause) => {
    showSnippets(readBody());
    clearTimeout(pause);
    if (cause === 'arrival') preview(readBody());
    else if (cause === 'choice') follow();
    else pause = window.setTimeout(follow, TYPING_PAUSE_MS);
  });
  if (document.querySelector('#save')) enableSaving(controls);
}
