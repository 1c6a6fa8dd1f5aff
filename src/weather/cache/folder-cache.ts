import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Log } from '../../core/log.ts';
import type { SharedCache } from '../lookups.ts';

const FILES_KEPT = 5000;
/** Going well under the limit spares the next writes this work. */
const SHARE_LEFT_BY_PRUNING = 0.9;

async function removeOldest(folder: string, filesKept: number): Promise<void> {
  const paths = (await readdir(folder)).map((name) => join(folder, name));
  if (paths.length <= filesKept) return;
  const files = await Promise.all(
    paths.map(async (path) => {
      // Another instance may have just removed it.
      const found = await stat(path).catch(() => undefined);
      return { path, writtenAt: found?.mtimeMs ?? 0 };
    }),
  );
  files.sort((a, b) => b.writtenAt - a.writtenAt);
  const oldest = files.slice(Math.ceil(filesKept * SHARE_LEFT_BY_PRUNING));
  await Promise.all(oldest.map(({ path }) => rm(path, { force: true })));
}

/** One file for each key. A folder that cannot be written costs calls, and nothing else. */
export function createFolderCache(folder: string, log: Log, filesKept = FILES_KEPT): SharedCache {
  const pathOf = (key: string): string =>
    join(folder, `${createHash('sha256').update(key).digest('hex')}.json`);

  return {
    get: (key) => readFile(pathOf(key), 'utf8').catch(() => undefined),
    async set(key, value) {
      // Renamed into place whole, so that no reader finds half a file.
      const draft = `${pathOf(key)}.${randomUUID()}`;
      try {
        await mkdir(folder, { recursive: true, mode: 0o700 });
        await writeFile(draft, value, { mode: 0o600 });
        await rename(draft, pathOf(key));
        await removeOldest(folder, filesKept);
      } catch (error) {
        log.warn({ err: error, folder }, 'Weather data could not be kept in the data folder.');
        await rm(draft, { force: true }).catch(() => undefined);
      }
    },
  };
}
