import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { type ApiError, invalidRequest, isApiError } from '../../core/errors.ts';
import { decodeText, excerpt } from '../../core/text.ts';

const LARGEST_FILE_MB = 20;
const LARGEST_FILE_BYTES = LARGEST_FILE_MB * 1024 * 1024;
const DECLARED_ENCODING = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/;
const DECLARATION_BYTES = 200;
const FORMS = 'It must be GPX or GeoJSON.';

const READ_PROBLEMS: Partial<Record<string, string>> = {
  ENOENT: 'does not exist. --route takes a file, or JSON such as \'["Prague","Brno"]\'.',
  EISDIR: 'is a folder.',
};

function refuse(path: string, problem: string): ApiError {
  return invalidRequest(`${path} ${problem}`, 'route');
}

/** A pipe has no size to ask for, so reading stops at the limit too. */
function readWithinLimit(path: string): Buffer {
  const tooLarge = `is over ${LARGEST_FILE_MB} MB. Export it with fewer points.`;
  const file = openSync(path, 'r');
  try {
    if (fstatSync(file).size > LARGEST_FILE_BYTES) throw refuse(path, tooLarge);
    const bytes = Buffer.allocUnsafe(LARGEST_FILE_BYTES + 1);
    let length = 0;
    while (length < bytes.length) {
      const count = readSync(file, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
    }
    throw refuse(path, tooLarge);
  } finally {
    closeSync(file);
  }
}

function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readWithinLimit(path);
  } catch (error) {
    if (isApiError(error)) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw refuse(path, READ_PROBLEMS[code] ?? `cannot be read: ${message}.`);
  }
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, DECLARATION_BYTES))?.[1];
  const decoded = decodeText(bytes, declared);
  if ('text' in decoded) return decoded.text.trim();
  throw refuse(path, `${decoded.problem}. ${FORMS} Unpack it, or save it as UTF-8.`);
}

/** The value of the field `route` that a file holds. Its content tells its form, not its name. */
export function readRouteFile(path: string): unknown {
  const text = readText(path);
  if (text.startsWith('<')) return { gpx: text };
  if (!text) throw refuse(path, 'is empty.');
  if (!/^[[{]/.test(text)) throw refuse(path, `begins with "${excerpt(text)}". ${FORMS}`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refuse(path, `is not valid JSON: ${(error as Error).message}.`);
  }
}
