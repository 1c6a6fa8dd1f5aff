import { queryAll, queryOne } from './dom.ts';

/** In the name, or at the start of an everyday word for that weather. */
function hasWord({ textContent, dataset }: HTMLElement, word: string): boolean {
  return textContent.toLowerCase().includes(word) || ` ${dataset.words ?? ''}`.includes(` ${word}`);
}

/** Any of the numbers is the code, and every word fits it. */
function createMatcher(query: string): (thumbnail: HTMLElement) => boolean {
  const terms: string[] =
    query
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  const codes = terms.map(Number).filter(Number.isInteger);
  const words = terms.filter((term) => !Number.isInteger(Number(term)));
  return (thumbnail) =>
    (codes.length === 0 || codes.includes(Number(thumbnail.dataset.code))) &&
    words.every((word) => hasWord(thumbnail, word));
}

function filter(query: string): void {
  const matches = createMatcher(query);
  for (const thumbnail of queryAll('.thumbnail')) thumbnail.hidden = !matches(thumbnail);
  for (const group of queryAll('#thumbnails section')) {
    group.hidden = !group.querySelector('.thumbnail:not([hidden])');
  }
  const found = queryAll('.thumbnail:not([hidden])').length;
  queryOne('#found').textContent = `${found} ${found === 1 ? 'code' : 'codes'}`;
  queryOne('#nothing').hidden = found > 0;
}

function searchPart(query: string): string {
  return query.trim() && `?${new URLSearchParams({ q: query.trim() })}`;
}

/** Takes the thumbnails and switches of another view's page, so that the scroll position stays. */
function swapInView(page: Document): void {
  const focused = queryAll('#views a').findIndex((link) => link === document.activeElement);
  for (const part of ['#views', '#thumbnails']) queryOne(part).replaceWith(queryOne(part, page));
  queryAll('#views a')[focused]?.focus({ preventScroll: true });
  document.title = page.title;
}

export function enhanceGallery(): void {
  const search = queryOne<HTMLInputElement>('#search');
  let wanted = location.pathname;

  function apply(path: string): void {
    filter(search.value);
    const query = searchPart(search.value);
    for (const link of queryAll<HTMLAnchorElement>('#views a')) link.search = query;
    history.replaceState(null, '', path + query + location.hash);
  }

  async function show({ pathname, href }: HTMLAnchorElement): Promise<void> {
    wanted = pathname;
    try {
      const html = await (await fetch(pathname)).text();
      if (wanted !== pathname) return;
      const top = scrollY;
      swapInView(new DOMParser().parseFromString(html, 'text/html'));
      apply(pathname);
      scrollTo({ top });
    } catch {
      location.assign(href);
    }
  }

  queryOne('#toolbar').addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    // The page of kinds has no thumbnails to swap in.
    if (link.pathname.includes('/kinds/')) return;
    event.preventDefault();
    void show(link);
  });
  search.addEventListener('input', () => apply(location.pathname));
  search.value = new URLSearchParams(location.search).get('q') ?? '';
  apply(location.pathname);
}
