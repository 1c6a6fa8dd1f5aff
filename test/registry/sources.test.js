import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GENERATED_FILES } from '../../scripts/generate/files.ts';
import { KIND_NAMES } from '../../src/kinds/index.ts';

/** These show a graphic as an example, so a new kind changes none of them. */
const EXAMPLES = [
  'src/components/account/Keys.astro',
  'src/components/home/ThreeLines.astro',
  'src/embeds/demo.ts',
  'src/server/cli/greeting.ts',
  'src/server/doctor/drawing.ts',
  'src/site/demo.ts',
  'src/site/openapi/graphics.ts',
  'src/site/openapi/widgets.ts',
  'src/site/showcase.ts',
  'src/widgets/schemas.ts',
];
const LISTS = ['src/kinds/index.ts', 'src/embeds/version-1.ts', ...Object.keys(GENERATED_FILES)];
/** These may not import the kinds, and use some of the same words for other things. */
const BELOW_THE_KINDS = /^src\/(art|conditions|graphics|languages|weather)\/|\/dist\//;

const NAME = `(?:${KIND_NAMES.join('|')})`;
const WAYS_TO_NAME = [
  `kinds/${NAME}/`,
  `from '\\.\\.?/${NAME}/`,
  `[kK]ind\\w*(?:\\.name)?"?\\s*(?::|[!=]=*|\\()\\s*['"]${NAME}['"]`,
  `kind=${NAME}\\b`,
  `case '${NAME}'`,
  `'${NAME}'\\s*[,|]\\s*'${NAME}'`,
].map((pattern) => new RegExp(pattern));

const namesKind = (text) => WAYS_TO_NAME.some((way) => way.test(text));

test.each([
  "import { x } from '../kinds/forecast/fields.ts';",
  "if (spec.kind === 'icon')",
  "kind.name !== 'card'",
  "findKind('visual')",
  "['card', 'forecast'].includes(name)",
])('the search finds %s', (line) => expect(namesKind(line)).toBe(true));

test('no shared file names a kind', () => {
  const shared = globSync('{src,scripts/generate}/**/*.{ts,astro}')
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => !BELOW_THE_KINDS.test(path))
    .filter((path) => !KIND_NAMES.some((name) => path.startsWith(`src/kinds/${name}/`)));
  expect(shared).toEqual(expect.arrayContaining(EXAMPLES));
  const naming = shared.filter((path) => namesKind(readFileSync(path, 'utf8')));
  expect(naming.filter((path) => ![...EXAMPLES, ...LISTS].includes(path))).toEqual([]);
});

test.each(Object.entries(GENERATED_FILES))('%s is current', async (path, generate) => {
  const present = readFileSync(path, 'utf8');
  expect(present, 'Run node scripts/generate/main.ts').toBe(await generate(present));
});
