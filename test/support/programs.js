import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe } from 'vitest';

const FOLDERS = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];

/** The path of the first of these programs that is installed. */
export function findProgram(...names) {
  return names.flatMap((name) => FOLDERS.map((folder) => join(folder, name))).find(existsSync);
}

/** `describe` for tests that need a program. Without it they are skipped by name, but never in CI. */
export function suiteNeeding(program, found) {
  if (found) return describe;
  if (process.env.REQUIRE_ALL_TESTS) throw new Error(`${program} is not installed.`);
  return (title, body) => {
    process.stderr.write(`Skipped, since ${program} is not installed: ${title}\n`);
    describe.skip(title, body);
  };
}
