import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { SetupError } from '../../core/errors.ts';
import { decodeText } from '../../core/text.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

function readEnvFile(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A folder named .env is a Python environment, so it is ignored.
    if (code === 'ENOENT' || code === 'EISDIR') return undefined;
    throw new SetupError(`Cannot read ${path} (${code}).`);
  }
}

/** The `.env` file's settings, overridden by the process's environment. */
export function loadEnvironment(path = '.env'): Environment {
  const bytes = readEnvFile(path);
  if (!bytes) return process.env;
  const decoded = decodeText(bytes);
  if ('problem' in decoded) throw new SetupError(`${path} ${decoded.problem}. Save it as UTF-8.`);
  // An empty value counts as unset, so it hides nothing in the file.
  const set = Object.entries(process.env).filter(([, value]) => value?.trim());
  return { ...parseEnv(decoded.text.replace(/\r\n?/g, '\n')), ...Object.fromEntries(set) };
}
