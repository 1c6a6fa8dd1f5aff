// The numbers in a table's cells.
import { excerpt } from '../../core/text.ts';
import { type Quantity, toMetric, type Units } from '../../core/units.ts';
import { type Column, unitsNamedBy } from './columns.ts';
import { type Row, rowError, type Table } from './table.ts';

const GAP =
  /^(?:[-.?*/_]*|#?n\/?a|n\.a\.|nan|[+-]?inf|null|nil|none|missing|m|x|\\n|<na>|#.*[!?])$/i;
const NUMBER = /^([+-]? ?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?) ?(\D*)$/i;
/** What loggers write for no reading: -99, -99.9, 999, -9999 and the like, and a 16-bit limit. */
const NO_READING = /^(?:-99|-?9{3,}|-?3276[78]?|-?6999)(?:\.\d*)?$/;
const HOURS = /^(?:h|hrs?|hours?)?$/i;

function unreadable(table: Table, row: Row, column: Column, wanted: string): Error {
  const cell = excerpt(row.cells[column.index] ?? '');
  const problem = `"${cell}" under "${excerpt(column.title)}" is not ${wanted}. Leave a gap empty, or write NA.`;
  return rowError(table, row, problem);
}

/** `null` for a gap, and `undefined` for what is no number. A comma never parts thousands here. */
function readNumber(cell = ''): { value: number; suffix: string } | null | undefined {
  const plain = cell
    .replaceAll('º', '°')
    .normalize('NFKC')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/^['=]|["']|\p{Cf}/gu, '');
  if (GAP.test(plain)) return null;
  const [, digits, suffix = ''] = NUMBER.exec(plain) ?? [];
  if (digits === undefined) return undefined;
  const value = Number(digits.replace(',', '.').replace(' ', ''));
  return !Number.isFinite(value) || NO_READING.test(String(value)) ? null : { value, suffix };
}

/** In °C or K. A unit in the cell or in its column's title goes before `units`. */
export function createDegreesReader(
  table: Table,
  column: Column,
  quantity: Quantity,
  units: Units,
): (row: Row) => number | null {
  const usual = unitsNamedBy(column.remark) ?? units;
  return (row) => {
    const number = readNumber(row.cells[column.index]);
    if (number === null) return null;
    const named = number && (/^°?$/.test(number.suffix) ? usual : unitsNamedBy(number.suffix));
    if (!number || !named) throw unreadable(table, row, column, 'a temperature');
    return toMetric(quantity, number.value, named);
  };
}

export function readHours(table: Table, row: Row, column: Column): number | null {
  const number = readNumber(row.cells[column.index]);
  if (number === null) return null;
  if (number && number.value >= 0 && HOURS.test(number.suffix)) return number.value;
  throw unreadable(table, row, column, 'a number of hours from 0 up');
}
