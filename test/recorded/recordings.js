// Real replies of the providers. They are other people's files, so they are read where they lie.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const besideCheckout = join(import.meta.dirname, '../../../shared/recorded');

export const folder = resolve(process.env.RECORDED_DIR || besideCheckout);
export const present = existsSync(folder);

export const readText = (file) => readFileSync(join(folder, file), 'utf8');
export const readJson = (file) => JSON.parse(readText(file));

/** The files of one provider whose names begin with `prefix`. */
export function filesOf(provider, prefix = '') {
  const names = readdirSync(join(folder, provider)).filter((name) => name.startsWith(prefix));
  if (names.length === 0) throw new Error(`${folder}/${provider} has no ${prefix}… file.`);
  return names.map((name) => `${provider}/${name}`);
}
