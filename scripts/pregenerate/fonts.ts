import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FONTS_FILE } from '../../src/graphics/files/paths.ts';
import { ALL_CUTS, type Cut } from '../../src/graphics/fonts/faces.ts';
import type { FontIndex } from '../../src/graphics/fonts/coverage.ts';
import { readCodePoints } from './cmap.ts';
import type { OutputFile } from './write.ts';

function packageFolder(family: string): string {
  return dirname(fileURLToPath(import.meta.resolve(`@fontsource/${family}`)));
}

/** Chinese, Japanese and Korean come in numbered slices, so a label loads only what it needs. */
function listSubsets(cut: Cut): readonly string[] {
  if (cut.subsets !== 'slices') return cut.subsets;
  const ranges = readFileSync(join(packageFolder(cut.family), 'unicode.json'), 'utf8');
  const slices = Object.keys(JSON.parse(ranges) as object).filter((name) => name.startsWith('['));
  return slices.map((name) => name.slice(1, -1));
}

function* listFaceFiles(cut: Cut, index: FontIndex): Iterable<OutputFile> {
  const entries: FontIndex[string] = (index[cut.name] = []);
  const seen = new Set<number>();

  for (const subset of listSubsets(cut)) {
    const stem = `${cut.family}-${subset}-${cut.weight}-${cut.style}`;
    const source = join(packageFolder(cut.family), 'files', stem);
    const added = readCodePoints(readFileSync(`${source}.woff`));
    if (added.every((code) => seen.has(code))) continue;
    for (const code of added) seen.add(code);

    const path = `fonts/${cut.family}/${stem}.woff2`;
    entries.push({ path, characters: String.fromCodePoint(...added) });
    yield [path, readFileSync(`${source}.woff2`)];
  }
}

export function* fontFiles(): Iterable<OutputFile> {
  const index: FontIndex = {};
  for (const cut of ALL_CUTS) {
    yield* listFaceFiles(cut, index);
    yield [`fonts/${cut.family}/LICENSE`, readFileSync(join(packageFolder(cut.family), 'LICENSE'))];
  }
  yield [FONTS_FILE, JSON.stringify(index)];
}
