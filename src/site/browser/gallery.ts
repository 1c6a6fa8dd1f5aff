import { all, one } from './dom.ts';

/** Any of the numbers is the code, and every word is in the name. */
function matcher(query: string): (plate: HTMLElement) => boolean {
  const terms: string[] =
    query
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  const codes = terms.map(Number).filter(Number.isInteger);
  const words = terms.filter((term) => !Number.isInteger(Number(term)));
  return (plate) =>
    (codes.length === 0 || codes.includes(Number(plate.dataset.code))) &&
    words.every((word) => plate.textContent.toLowerCase().includes(word));
}

function filter(query: string): void {
  const matches = matcher(query);
  for (const plate of all('.plate')) plate.hidden = !matches(plate);
  for (const group of all('#plates section')) {
    group.hidden = !group.querySelector('.plate:not([hidden])');
  }
  const found = all('.plate:not([hidden])').length;
  one('#found').textContent = `${found} ${found === 1 ? 'code' : 'codes'}`;
  one('#nothing').hidden = found > 0;
}

function searchPart(query: string): string {
  return query.trim() && `?${new URLSearchParams({ q: query.trim() })}`;
}

/** Takes the plates and switches of another view's page, so that the scroll position stays. */
function adopt(page: Document): void {
  const focused = all('#views a').findIndex((link) => link === document.activeElement);
  for (const part of ['#views', '#plates']) one(part).replaceWith(one(part, page));
  all('#views a')[focused]?.focus({ preventScroll: true });
  document.title = page.title;
}

export function enhanceGallery(): void {
  const search = one<HTMLInputElement>('#search');
  let wanted = location.pathname;

  function apply(path: string): void {
    filter(search.value);
    const query = searchPart(search.value);
    for (const link of all<HTMLAnchorElement>('#views a')) link.search = query;
    history.replaceState(null, '', path + query + location.hash);
  }

  async function show({ pathname, href }: HTMLAnchorElement): Promise<void> {
    wanted = pathname;
    try {
      const html = await (await fetch(pathname)).text();
      if (wanted !== pathname) return;
      const top = scrollY;
      adopt(new DOMParser().parseFromString(html, 'text/html'));
      apply(pathname);
      scrollTo({ top });
    } catch {
      location.assign(href);
    }
  }

  one('#toolbar').addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    void show(link);
  });
  search.addEventListener('input', () => apply(location.pathname));
  search.value = new URLSearchParams(location.search).get('q') ?? '';
  apply(location.pathname);
}
