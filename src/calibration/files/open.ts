import { createReadStream } from 'node:fs';
import { SetupError } from '../../core/errors.ts';
import { LARGEST_FILE_MB, readTable, type Table } from './table.ts';

const LARGEST_BYTES = LARGEST_FILE_MB * 1_000_000;
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads one byte past the limit at most. A pipe has no size to ask for. */
async function readStart(path: string): Promise<Buffer> {
  try {
    const stream = createReadStream(path, { end: LARGEST_BYTES, highWaterMark: 1 << 20 });
    return Buffer.concat((await stream.toArray()) as Buffer[]);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new SetupError(`Cannot read ${path}: ${REASONS[code] ?? message}.`);
  }
}

export async function openTable(path: string): Promise<Table> {
  const bytes = await readStart(path);
  if (bytes.length <= LARGEST_BYTES) return readTable(path, bytes);
  throw new SetupError(
    `${path} is over ${LARGEST_FILE_MB} MB, the limit. Keep one row an hour, or fewer columns.`,
  );
}
