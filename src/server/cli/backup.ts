import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { SetupError } from '../../core/errors.ts';
import { backUp } from '../../store/backup.ts';
import { copyAndCheckBackup, replaceDatabase } from '../../store/restore.ts';
import { databaseFile } from '../accounts/store.ts';
import { ensureDataFolder } from '../data-folder.ts';
import { listSecretFiles } from '../secrets.ts';
import { loadEnvironment } from '../settings/environment.ts';
import { readSettings, type Settings } from '../settings/index.ts';
import { copyToPostgres, requireDatabase } from './store.ts';

function locateSecrets(settings: Settings): string[] {
  const variables = [
    settings.signingSecrets && 'WEATHERGLASS_SIGNING_SECRETS',
    settings.serverKey && 'WEATHERGLASS_SERVER_KEY',
  ];
  return [...listSecretFiles(settings), ...variables.filter((name) => name !== undefined)];
}

export function backup(file: string): void {
  const settings = readSettings(loadEnvironment());
  const secrets = locateSecrets(settings).join(' and ');
  if (settings.accounts.databaseUrl) {
    throw new SetupError(
      `The store is in PostgreSQL. Back it up with pg_dump, and keep ${secrets}.`,
    );
  }
  requireDatabase(settings);
  backUp(databaseFile(settings), resolve(file));
  console.log(`Backed up to ${file}.`);
  console.error(`The secrets are not in it. Keep a copy of ${secrets} too.`);
}

function restoreSqlite(settings: Settings, copy: string): void {
  const target = databaseFile(settings);
  const keptAs = `${target}.before-${new Date().toISOString().replace(/[-:]/g, '')}`;
  ensureDataFolder(settings.dataDir);
  replaceDatabase(copy, target, keptAs);
  console.log(`Restored to ${target}.`);
  if (existsSync(keptAs)) console.log(`The database that was there is kept as ${keptAs}.`);
}

export async function restore(file: string): Promise<void> {
  const settings = readSettings(loadEnvironment());
  const scratch = { ...settings, dataDir: mkdtempSync(join(tmpdir(), 'weatherglass-restore-')) };
  try {
    copyAndCheckBackup(file, databaseFile(scratch));
    if (settings.accounts.databaseUrl) {
      await copyToPostgres(scratch);
      console.log('Restored to PostgreSQL.');
    } else {
      restoreSqlite(settings, databaseFile(scratch));
    }
  } finally {
    rmSync(scratch.dataDir, { recursive: true, force: true });
  }

  console.error('Keys, sessions and passwords that were ended after the backup work again.');
  const missing = listSecretFiles(settings).filter((path) => !existsSync(path));
  if (missing.length === 0) return;
  console.error(
    `A backup holds no secrets. Put ${missing.join(' and ')} back, or the start makes new ones.`,
  );
}
