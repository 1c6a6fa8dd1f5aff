import { mkdirSync } from 'node:fs';
import { SetupError } from '../core/errors.ts';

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

/** Runs `work`, and turns a fault of the file system into a line for the operator. */
export function inDataFolder<Result>(folder: string, work: () => Result): Result {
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
