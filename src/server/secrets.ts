import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SetupError } from '../core/errors.ts';
import type { Log } from '../core/log.ts';
import { decodeText } from '../core/text.ts';
import { ensureDataFolder, inDataFolder } from './data-folder.ts';
import type { Check } from './health.ts';
import type { Settings } from './settings/index.ts';
import { headerSecret, SHORTEST_SECRET } from './settings/types.ts';

export const SERVER_KEY_FILE = 'server-key';
const SIGNING_SECRET_FILE = 'signing-secret';

export interface Secrets {
  signingSecrets: string[];
  serverKey: string;
  /** The files that this start had to make. */
  created: string[];
  /** Whether the next start would find the files. Absent when all secrets are settings. */
  status: Check | undefined;
}

/** The files of the secrets that the settings do not give. */
export function listSecretFiles({ dataDir, signingSecrets, serverKey }: Settings): string[] {
  return [
    ...(signingSecrets ? [] : [join(dataDir, SIGNING_SECRET_FILE)]),
    ...(serverKey ? [] : [join(dataDir, SERVER_KEY_FILE)]),
  ];
}

/** The file is written first and then linked, so a crash or a second start cannot damage it. */
function createSecret(path: string): void {
  const temporary = `${path}.${randomBytes(4).toString('hex')}`;
  try {
    writeFileSync(temporary, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600, flush: true });
    linkSync(temporary, path);
  } catch (error) {
    if (!existsSync(path)) throw error;
  } finally {
    rmSync(temporary, { force: true });
  }
}

function readSecret(path: string): string {
  const decoded = decodeText(inDataFolder(dirname(path), () => readFileSync(path)));
  const secret = 'text' in decoded ? decoded.text.trim() : '';
  if (secret.length >= SHORTEST_SECRET) return secret;
  throw new SetupError(
    `${path} must hold ${SHORTEST_SECRET} characters or more. Delete it to have a new one made.`,
  );
}

function readSigningSecrets(path: string, log: Log): string[] {
  const whole = readSecret(path);
  const items = whole.split(/[,\r\n]/).map((item) => item.trim());
  const secrets = items.filter(Boolean);
  if (items.length === 1) return secrets;
  // One secret may have a comma or a line break in it, so the whole text verifies too.
  if (secrets.every((secret) => secret.length >= SHORTEST_SECRET)) return [...secrets, whole];
  log.warn(
    {},
    `${path} is read as one secret, since a part of it has under ${SHORTEST_SECRET} characters.`,
  );
  return [whole];
}

function readServerKey(path: string, log: Log): string {
  const key = readSecret(path);
  const isList = key.split(',').filter((item) => item.length >= SHORTEST_SECRET).length > 1;
  if (isList || headerSecret.parse(key) === undefined) {
    log.warn({}, `${path} is read whole, as one credential. It must be one line of plain ASCII.`);
  }
  return key;
}

function watchFiles(files: string[], log: Log): Check {
  let wereThere = true;
  return () => {
    const missing = files.filter((path) => !existsSync(path));
    if (wereThere && missing.length > 0) {
      log.error(
        { missing },
        'Secrets are gone from the data folder. A restart will make new ones.',
      );
    }
    wereThere = missing.length === 0;
    return wereThere ? 'ok' : 'degraded';
  };
}

/** The secrets of the settings; those not set come from the data folder, made on first start. */
export function loadSecrets(settings: Settings, log: Log): Secrets {
  const { dataDir, signingSecrets, serverKey } = settings;
  const files = listSecretFiles(settings);
  const created = files.filter((path) => !existsSync(path));
  for (const path of created) {
    ensureDataFolder(dataDir);
    inDataFolder(dataDir, () => createSecret(path));
  }
  return {
    signingSecrets: signingSecrets ?? readSigningSecrets(join(dataDir, SIGNING_SECRET_FILE), log),
    serverKey: serverKey ?? readServerKey(join(dataDir, SERVER_KEY_FILE), log),
    created,
    status: files.length > 0 ? watchFiles(files, log) : undefined,
  };
}
