import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Marked } from 'marked';
import { expect, test } from 'vitest';

const DOCS = ['CONTRIBUTING.md', 'SECURITY.md', ...globSync('docs/*.md')];
const PAGES = ['README.md', 'docs/example/README.md', ...DOCS];

function tokensOf(page, ...types) {
  const marked = new Marked();
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

const linksOf = (page) => tokensOf(page, 'link', 'image').map(({ href }) => href);

/** As GitHub makes them. */
function anchorsOf(page) {
  const titles = tokensOf(page, 'heading').map(({ text }) => text.toLowerCase());
  return titles.map((title) => title.replace(/[^\p{L}\d _-]/gu, '').replaceAll(' ', '-'));
}

function isBroken(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

test.each(PAGES)('every link of %s leads somewhere', (page) => {
  const local = linksOf(page).filter((link) => !URL.canParse(link));
  expect(local.filter((link) => isBroken(page, link))).toEqual([]);
});

test('the README links every page of the manual', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(DOCS));
});

test('every npm script that the manual names exists', () => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const named = PAGES.flatMap(
    (page) => readFileSync(page, 'utf8').match(/(?<=npm run )[\w:]+/g) ?? [],
  );
  expect(named).toContain('bench');
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named));
});
