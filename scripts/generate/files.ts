import { KINDS } from '../../src/kinds/index.ts';
import { formatTable } from '../../src/site/guide/tables.ts';
import { writeApiPage } from './api-page.ts';
import { writeClientSpec } from './client-spec.ts';

/** Gives what a file should hold, formatted. It is handed what the file holds now. */
type Generate = (present: string) => string | Promise<string>;

const KINDS_TABLE =
  /(<!-- The table of kinds is generated.*\n<!-- prettier-ignore -->\n)(?:\|.*\n)*/;

function fillKindsTable(page: string): string {
  if (!KINDS_TABLE.test(page)) throw new Error('The page has lost the mark of its table of kinds.');
  const rows = KINDS.map(({ name, description }) => [`\`${name}\``, description]);
  const table = formatTable(['Kind', 'Shows'], rows);
  return page.replace(KINDS_TABLE, (_all, mark: string) => `${mark}${table}\n`);
}

/** By their paths in the checkout. A test fails when one is stale. */
export const GENERATED_FILES: Readonly<Record<string, Generate>> = {
  'src/client/spec.ts': () => writeClientSpec(KINDS),
  'docs/api.md': writeApiPage,
  'docs/graphics.md': fillKindsTable,
};
