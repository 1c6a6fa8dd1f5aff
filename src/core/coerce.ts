// Each brings a value to its clean spelling. What it cannot, it leaves for a schema to refuse.
import { coerceText } from './text.ts';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Before three digits, as in "1,024", a comma may part thousands. */
const DECIMAL_COMMA = /,(?!\d{3}$)(?=\d+$)/;

/** Letters, digits and signs as a Chinese or Japanese keyboard types them. */
const FULL_WIDTH = /[！-～]+/g;

const FLAGS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

function narrow(text: string): string {
  return text.replace(FULL_WIDTH, (wide) => wide.normalize('NFKC')).trim();
}

export function coerceNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const digits = narrow(value).replace(/^[−–]/, '-').replace(DECIMAL_COMMA, '.');
  return DECIMAL.test(digits) ? Number(digits) : value;
}

export function coerceKeyword(value: unknown): unknown {
  return typeof value === 'string' ? narrow(value).toLowerCase() : value;
}

export function coerceFlag(value: unknown): unknown {
  const word = coerceKeyword(coerceText(value));
  return typeof word === 'string' ? (FLAGS.get(word) ?? value) : value;
}
