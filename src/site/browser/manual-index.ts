// Indexes the guide and the reference from their own pages, so that a search is never out of date.
import MiniSearch from 'minisearch';
import { queryOne } from './dom.ts';

const PAGES = { '/doc': 'Guide', '/reference': 'API reference' };
const MOST_RESULTS = 8;
const EXCERPT = { before: 40, length: 150 };
/** A shorter word is too easily taken for another. */
const SHORTEST_FUZZY_WORD = 5;

interface Section {
  /** Its URL. */
  id: string;
  page: string;
  title: string;
  text: string;
}

export interface Hit extends Section {
  /** The words that were found. */
  terms: string[];
}

function readText(element: Element): string {
  for (const caption of element.querySelectorAll('figcaption, thead')) caption.remove();
  for (const cell of element.querySelectorAll('td, li')) cell.append(' ');
  return `${element.textContent.replace(/\s+/g, ' ').trim()} `;
}

async function readSections([path, page]: [string, string]): Promise<Section[]> {
  const html = await (await fetch(path)).text();
  const article = queryOne('article', new DOMParser().parseFromString(html, 'text/html'));
  const sections: Section[] = [];
  for (const element of article.querySelectorAll(':scope > :not(script)')) {
    const id = `${path}#${element.id}`;
    const last = sections.at(-1);
    if (element.matches('h2, h3') && !sections.some((section) => section.id === id)) {
      sections.push({ id, page, title: element.textContent, text: '' });
    } else if (last) last.text += readText(element);
  }
  return sections;
}

/** Cuts around the query as it was typed, or else around a word that was found. */
function cutExcerpt(text: string, candidates: readonly string[]): string {
  const lower = text.toLowerCase();
  const found = candidates.map((word) => lower.indexOf(word)).find((index) => index >= 0) ?? 0;
  const start = text.lastIndexOf(' ', found - EXCERPT.before) + 1;
  const end = start + EXCERPT.length;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

export async function loadManualIndex(): Promise<(query: string) => Hit[]> {
  const index = new MiniSearch<Section>({
    fields: ['title', 'text'],
    storeFields: ['page', 'title', 'text'],
    searchOptions: {
      boost: { title: 4 },
      combineWith: 'AND',
      prefix: true,
      fuzzy: (term) => (term.length < SHORTEST_FUZZY_WORD ? false : 1),
    },
  });
  index.addAll((await Promise.all(Object.entries(PAGES).map(readSections))).flat());

  return (query) => {
    const hits = index.search(query).slice(0, MOST_RESULTS) as unknown as Hit[];
    return hits.map((hit) => ({
      ...hit,
      text: cutExcerpt(hit.text, [query.toLowerCase(), ...hit.terms]),
    }));
  };
}
