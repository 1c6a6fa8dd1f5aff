import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli.js';

export async function render(words, out, env) {
  const result = await runCli(['render', ...words.split(' '), '--out', out], { env });
  const file = join(result.cwd, out);
  return { ...result, bytes: existsSync(file) ? readFileSync(file) : undefined };
}
