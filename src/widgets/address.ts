// A widget's id, and the URLs that it has.
import { randomBytes } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { Format } from '../graphics/presentation.ts';

export const WIDGETS_PATH = '/api/widgets';
export const OEMBED_PATH = '/api/oembed';
export const VIEW_PREFIX = '/w/';

export const FORMAT_BY_ENDING: ReadonlyMap<string, Format> = new Map([
  ['html', 'html'],
  ['svg', 'svg'],
  ['png', 'png'],
  ['json', 'json'],
  ['txt', 'text'],
]);

const RADIX = 32;
/** Of five bits each. */
const RANDOM_DIGITS = 20;
const CHECK_DIGITS = 4;

function withChecksum(digits: string): string {
  const checksum = crc32(digits) % RADIX ** CHECK_DIGITS;
  return digits + checksum.toString(RADIX).padStart(CHECK_DIGITS, '0');
}

export function newWidgetId(): string {
  const digits = [...randomBytes(RANDOM_DIGITS)].map((byte) => (byte % RADIX).toString(RADIX));
  return withChecksum(digits.join(''));
}

/** Tells a mistyped or made-up id without asking the database. */
export function isWellFormedId(id: string): boolean {
  return /^[\da-v]+$/.test(id) && id === withChecksum(id.slice(0, RANDOM_DIGITS));
}

export function widgetUrl(baseUrl: string, id: string): string {
  return baseUrl + VIEW_PREFIX + id;
}

export interface WidgetFile {
  id: string;
  /** Absent: the saved one. */
  format?: Format;
}

/** Reads what follows `/w/`. An unknown ending names nothing. */
export function parseWidgetFile(path: string): WidgetFile | undefined {
  const file = path.endsWith('/') ? path.slice(0, -1) : path;
  const dot = file.indexOf('.');
  if (dot < 0) return { id: file };
  const format = FORMAT_BY_ENDING.get(file.slice(dot + 1).toLowerCase());
  return format && { id: file.slice(0, dot), format };
}
