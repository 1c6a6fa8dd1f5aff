import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SetupError } from '../core/errors.ts';
import { decodeText } from '../core/text.ts';
import type { Settings } from './settings/index.ts';
import { SHORTEST_SECRET } from './settings/types.ts';

export const SERVER_KEY_FILE = 'server-key';
const SIGNING_SECRET_FILE = 'signing-secret';

const REASONS: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'it is read-only',
  ENOSPC: 'the disk is full',
  EFBIG: 'files may not grow there',
  EDQUOT: 'the disk quota is used up',
  ENOTDIR: 'part of that path is a file',
  EEXIST: 'that path is a file',
};

export interface Secrets {
  signingSecrets: string[];
  serverKey: string;
}

function inDataFolder<Result>(folder: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new SetupError(
      `Cannot use the data folder ${folder}: ${REASONS[code] ?? code}. ` +
        'Mend that, or set WEATHERGLASS_DATA_DIR.',
    );
  }
}

export function ensureDataFolder(folder: string): void {
  inDataFolder(folder, () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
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

function readOrCreateSecret(path: string): string {
  const folder = dirname(path);
  const bytes = inDataFolder(folder, () => {
    if (!existsSync(path)) {
      ensureDataFolder(folder);
      createSecret(path);
    }
    return readFileSync(path);
  });
  const decoded = decodeText(bytes);
  const secret = 'text' in decoded ? decoded.text.trim() : '';
  if (secret.length >= SHORTEST_SECRET) return secret;
  throw new SetupError(
    `${path} must hold ${SHORTEST_SECRET} characters or more. Delete it to have a new one made.`,
  );
}

/** The secrets of the settings; those not set come from the data folder, made on first start. */
export function loadSecrets({ dataDir, signingSecrets, serverKey }: Settings): Secrets {
  return {
    signingSecrets: signingSecrets ?? [readOrCreateSecret(join(dataDir, SIGNING_SECRET_FILE))],
    serverKey: serverKey ?? readOrCreateSecret(join(dataDir, SERVER_KEY_FILE)),
  };
}
