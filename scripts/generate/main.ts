// Rewrites the committed files that follow from the kinds and the routes: `node scripts/generate/main.ts`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../src/core/package.ts';
import { GENERATED_FILES } from './files.ts';

for (const [name, generate] of Object.entries(GENERATED_FILES)) {
  const path = join(packageRoot(), name);
  const present = readFileSync(path, 'utf8');
  const wanted = await generate(present);
  if (wanted === present) continue;
  writeFileSync(path, wanted);
  console.log(`Wrote ${name}`);
}
