import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderForTest } from '../support/server.js';

const CLIENT = fileURLToPath(new URL('../../src/client', import.meta.url));

/** A folder for one test, with `weatherglass-client` linked in as `npm install` would do it. */
export function folderWithClient() {
  const folder = folderForTest();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(CLIENT, join(folder, 'node_modules/weatherglass-client'));
  return folder;
}
