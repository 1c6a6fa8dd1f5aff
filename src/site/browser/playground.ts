import { highlight } from '../highlight.ts';
import type { Body } from '../playground/choices.ts';
import { writeSnippets } from '../playground/snippets.ts';
import { watchControls } from './controls.ts';
import { queryOne } from './dom.ts';
import { createPreviewer } from './previewer.ts';

function showSnippets(body: Body): void {
  const { dataset } = queryOne('#preview');
  const size = { width: Number(dataset.width), height: Number(dataset.height) };
  const snippets = writeSnippets(body, queryOne('#snippets').dataset.baseUrl ?? '', size);
  for (const [name, code] of Object.entries(snippets)) {
    queryOne(`#snippet-${name} code`).innerHTML = highlight(code);
  }
}

export function runPlayground(): void {
  // The snippets hold the size, which comes with each preview.
  const preview = createPreviewer(() => showSnippets(readBody()));
  const readBody = watchControls((body) => {
    showSnippets(body);
    preview(body);
  });
}
