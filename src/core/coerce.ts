// Each brings a value to its clean spelling. What it cannot, it leaves for a schema to refuse.
import { coerceText } from './text.ts';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Before three digits, as in "1,024", a comma may part thousands. */
const DECIMAL_COMMA = /,(?!\d{3}$)(?=\d+$)/;

const FLAGS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

export function coerceNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const digits = value.trim().replace(/^[−–]/, '-').replace(DECIMAL_COMMA, '.');
  return DECIMAL.test(digits) ? Number(digits) : value;
}

export function coerceKeyword(value: unknown): unknown {
  return typeof value === 'string' ? value.trim().toLowerCase() : value;
}

export function coerceFlag(value: unknown): unknown {
  const word = coerceKeyword(coerceText(value));
  return typeof word === 'string' ? (FLAGS.get(word) ?? value) : value;
}
