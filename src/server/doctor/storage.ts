// Checks where the server keeps things. Nothing that is missing is made.
import { randomUUID } from 'node:crypto';
import { accessSync, constants, existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Log } from '../../core/log.ts';
import { databaseFile, describeOutage, loadStore } from '../accounts/store.ts';
import { inDataFolder } from '../data-folder.ts';
import { listSecretFiles, loadSecrets } from '../secrets.ts';
import type { Settings } from '../settings/index.ts';
import { fail, ok, type Verdict, warn } from './finding.ts';

const STORE_TIMEOUTS = { lockMs: 3_000, answerMs: 5_000 };

/** A log that keeps its warnings, in place of printing them. */
export function createQuietLog(): Log & { warnings: { fields: object; message: string }[] } {
  const warnings: { fields: object; message: string }[] = [];
  const keep = (fields: object, message: string): void => void warnings.push({ fields, message });
  const ignore = (): void => undefined;
  return { warnings, debug: ignore, info: ignore, warn: keep, error: keep };
}

function nearestExisting(path: string): string {
  return existsSync(path) ? path : nearestExisting(dirname(path));
}

export function checkDataFolder(settings: Settings): Verdict {
  const { dataDir, accounts } = settings;
  const secretFiles = listSecretFiles(settings);
  const isNeeded = secretFiles.length > 0 || (accounts.enabled && !accounts.databaseUrl);
  if (!existsSync(dataDir)) {
    if (!isNeeded) return ok('Not needed with these settings.');
    // The trailing dot makes a file in the way an error.
    inDataFolder(dataDir, () => accessSync(`${nearestExisting(dataDir)}/.`, constants.W_OK));
    return warn(
      `${dataDir} will be made at the first start. If the server has run, set WEATHERGLASS_DATA_DIR to its folder.`,
    );
  }

  const trial = join(dataDir, `.doctor-${randomUUID()}`);
  inDataFolder(dataDir, () => {
    writeFileSync(trial, 'trial', { flush: true });
    rmSync(trial);
  });
  const missing = secretFiles.find((path) => !existsSync(path));
  if (missing)
    return warn(
      `${missing} is missing, so the next start makes a new secret. If there was one, put it back.`,
    );
  const log = createQuietLog();
  loadSecrets(settings, log);
  return log.warnings[0] ? warn(log.warnings[0].message) : ok(`${dataDir} can be written.`);
}

export async function checkDatabase(settings: Settings): Promise<Verdict> {
  const { enabled, databaseUrl } = settings.accounts;
  if (!enabled) return ok('None, as accounts are off.');
  if (!databaseUrl && !existsSync(databaseFile(settings)))
    return ok('SQLite, to be made at the first start.');

  const store = await loadStore(settings, STORE_TIMEOUTS);
  try {
    await store.open();
    // A replica or a read-only file still answers a read.
    await store.write((trx) =>
      trx.updateTable('migrations').set({ version: 1 }).where('version', '=', 1).execute(),
    );
    return ok(`${store.label} can be read and written.`);
  } catch (error) {
    const cure = databaseUrl
      ? 'Check WEATHERGLASS_DATABASE_URL, and that its server runs.'
      : 'Check the file, or use weatherglass restore.';
    return fail(`${describeOutage(store, error)} ${cure}`);
  } finally {
    await store.close();
  }
}

export async function checkRedis({ redisUrl }: Settings): Promise<Verdict> {
  if (!redisUrl) return ok('Not set, so each instance counts its limits by itself.');
  const log = createQuietLog();
  const redis = await (await import('../redis.ts')).connectRedis(redisUrl, log);
  const status = redis.status();
  redis.close();
  if (status === 'ok') return ok('It can be written.');

  // Only the error's code or first word, such as WRONGPASS, since the rest may quote the command.
  const { err } = (log.warnings[0]?.fields ?? {}) as { err?: NodeJS.ErrnoException };
  const reason = err?.code ?? /^[A-Z]{3,}\b/.exec(err?.message ?? '')?.[0] ?? 'no answer';
  return fail(
    `It cannot be written (${reason}). Check WEATHERGLASS_REDIS_URL, and that its server runs.`,
  );
}
