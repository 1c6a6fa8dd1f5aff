import { queryAll, queryOne } from './dom.ts';
import type { Hit } from './manual-index.ts';

type Search = (query: string) => Hit[];

function markTerms(text: string, terms: readonly string[]): (Node | string)[] {
  return text.split(/([\p{L}\d]+)/u).map((part) => {
    if (!terms.includes(part.toLowerCase())) return part;
    return Object.assign(document.createElement('mark'), { textContent: part });
  });
}

function createResult({ id, page, title, text, terms }: Hit): Node {
  const item = document.importNode(queryOne<HTMLTemplateElement>('#result').content, true);
  queryOne<HTMLAnchorElement>('a', item).href = id;
  queryOne('b', item).append(...markTerms(title, terms));
  queryOne('.eyebrow', item).textContent = page;
  queryOne('.hint', item).append(...markTerms(text, terms));
  return item;
}

function describeHits({ length }: Hit[], query: string): string {
  if (length === 0) return `Nothing in the guide or the reference matches “${query}”.`;
  return length === 1 ? 'One match' : `The best ${length} matches`;
}

export function enableManualSearch(): void {
  const box = queryOne('#manual-search');
  const input = queryOne<HTMLInputElement>('input', box);
  const panel = queryOne('#results');
  let loading: Promise<Search> | undefined;

  async function show(): Promise<void> {
    loading ??= import('./manual-index.ts').then(({ loadManualIndex }) => loadManualIndex());
    const search = await loading.catch(() => (loading = undefined));
    const query = input.value.trim();
    const hits = search?.(query) ?? [];
    queryOne('ul', panel).replaceChildren(...hits.map(createResult));
    queryOne('[role=status]', panel).textContent = search
      ? describeHits(hits, query)
      : 'The server does not answer. Type to try again.';
    panel.hidden = query === '';
  }

  function moveFocus(step: number): void {
    const stops = [input, ...queryAll('a', panel)];
    stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
  }

  for (const type of ['focus', 'input']) input.addEventListener(type, () => void show());
  box.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      moveFocus(step);
    } else if (event.key === 'Escape') {
      input.value = '';
      input.focus();
      panel.hidden = true;
    } else if (event.key === 'Enter' && event.target === input) {
      void show().then(() => panel.querySelector('a')?.click());
    }
  });
  document.addEventListener('click', ({ target }) => (panel.hidden ||= target !== input));
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === input) return;
    event.preventDefault();
    input.focus();
  });
}
