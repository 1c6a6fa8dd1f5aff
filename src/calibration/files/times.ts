// The times in a table's rows.
import { SetupError } from '../../core/errors.ts';
import { parseDate } from '../../core/parse-date.ts';
import { parseTime } from '../../core/parse-time.ts';
import { excerpt } from '../../core/text.ts';
import { DAY_MS, zoneOffset } from '../../core/time.ts';
import { findColumn, LEAD_NAMES, TIME_NAMES } from './columns.ts';
import { type Row, rowError, type Table } from './table.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const CLOCK =
  /(?:^|T|,? |_)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,]\d+)?)?|(?= ?[AP]))(?: ?(?<half>[AP])\.? ?M?\.?)? ?(?<offset>Z|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?|UTC|GMT)?$/;
/** Such as `2024013112` and `20240131T120000Z`. */
const COMPACT = /^((?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d)T?([0-2]\d)(\d\d)?(\d\d)?(Z|[+-]\d+)?$/;
const UNIX_TIME = /^(\d{9,10})(\d{3}|\.\d+)?$/;
/** A date whose order its form does not show. One with dots and a whole year has the day first. */
const UNORDERED_DATE = /^(\d\d?)(?:[/-]|\.(?=\d+\.\d\d$))(\d\d?)[/.-](\d\d|\d{4})$/;
/** Such as `2-Jan-24`. */
const SHORT_YEAR = /^(?<start>\d\d?[ -][A-Z]{3,}[ -])(?<year>\d\d)$/;
const SPREADSHEET_DAYS = /^\d{5}(?:[.,]\d+)?$/;

export interface TimeOptions {
  /** For times without an offset. */
  timeZone?: string;
  dateOrder?: DateOrder;
}

export interface TimedRow extends Row {
  time: number;
}

export interface Times {
  rows: TimedRow[];
  /** No row has a time of day. A date counts as its midnight. */
  hasDatesOnly: boolean;
  /** Some time of day had to be taken for UTC. */
  assumesUtc: boolean;
}

interface Written {
  row: Row;
  text: string;
  date: string;
  /** As ISO 8601 has it, with any offset. */
  clock?: string;
}

function expandCompact(text: string): string {
  const [, date = '', hour = '', minute = '00', second = '00', offset = ''] =
    COMPACT.exec(text) ?? [];
  return `${date} ${hour}:${minute}:${second}${offset}`;
}

function splitClock(row: Row, text: string): Written {
  const plain = text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/^['=]|["']|\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(COMPACT, expandCompact)
    .replace(UNIX_TIME, (_, seconds: string) => new Date(Number(seconds) * 1000).toISOString());
  const parts = CLOCK.exec(plain)?.groups;
  if (!parts) return { row, text, date: plain };
  const { hour, minute = '00', second = '00', half, offset = '' } = parts;
  const hours = half ? (Number(hour) % 12) + (half === 'P' ? 12 : 0) : Number(hour);
  const zone = offset.replace(/^(UTC|GMT)(?=.)/, '').replace('GMT', 'Z');
  const clock = `${String(hours).padStart(2, '0')}:${minute}:${second}${zone}`;
  return { row, text, date: plain.replace(CLOCK, ''), clock };
}

/** One date with a number over 12 settles the order for the whole file. */
function findDateOrder(table: Table, times: readonly Written[]): DateOrder | undefined {
  const unordered = times.filter(({ date }) => UNORDERED_DATE.test(date));
  const [example] = unordered;
  if (!example) return undefined;
  const parts = [...new Set(unordered.map(({ date }) => date))].map((date) => date.split(/[/.-]/));
  const [firsts, seconds, lasts] = [0, 1, 2].map(
    (index) => new Set(parts.map((numbers) => Number(numbers[index]))),
  );
  const hasDay = (numbers = new Set<number>()): boolean => [...numbers].some((value) => value > 12);
  const mayBeYearFirst = !/\d{4}$/.test(example.date) && (firsts?.size ?? 0) < (lasts?.size ?? 0);

  if (hasDay(firsts) && hasDay(seconds)) {
    throw new SetupError(`${table.name} has dates with the day first and with the month first.`);
  }
  if (hasDay(seconds)) return 'mdy';
  if (hasDay(firsts) && !mayBeYearFirst) return 'dmy';
  const problem = `the order of day and month in "${excerpt(example.text)}" is ambiguous. Add --date-order with one of ${DATE_ORDERS.join(', ')}.`;
  throw rowError(table, example.row, problem);
}

function toIsoDate(date: string, order: DateOrder | undefined): string | undefined {
  const numbers = UNORDERED_DATE.exec(date)?.slice(1);
  if (!numbers || !order) {
    const parsed = parseDate(date.replace(SHORT_YEAR, '$<start>20$<year>'));
    return parsed && 'date' in parsed ? parsed.date : undefined;
  }
  const part = (letter: string): string => (numbers[order.indexOf(letter)] ?? '').padStart(2, '0');
  const century = Number(part('y')) < 70 ? '20' : '19';
  return `${part('y').padStart(4, century)}-${part('m')}-${part('d')}`;
}

/** When clocks go back, an hour comes twice: a time that `isRepeat` is the later one. */
function fromWallTime(wall: number, timeZone: string, isRepeat: () => boolean): number {
  const [before = wall, after = wall] = [-DAY_MS, DAY_MS].map(
    (by) => wall - zoneOffset(wall + by, timeZone),
  );
  const shows = (instant: number): boolean => instant + zoneOffset(instant, timeZone) === wall;
  if (before === after || !shows(after)) return before;
  return shows(before) && !isRepeat() ? before : after;
}

/** A row without a digit for its time is no reading, but a second header, units or a total. */
function listWritten(table: Table): { written: Written[]; isUtc: boolean } {
  const main = findColumn(table.columns, TIME_NAMES);
  const date = findColumn(table.columns, ['date']);
  const written = table.rows.flatMap((row) => {
    const [time = '', day = ''] = [main, date].map((column) => row.cells[column?.index ?? -1]);
    const isClockOnly = main !== date && /^(\d\d?(:\d\d.*| ?[ap]m)?)?$/i.test(time);
    const text = isClockOnly ? `${day} ${time.replace(/^\d+$/, '$&:00')}`.trim() : time;
    const isRemark = !/\d/.test(text) || (row.cells.filter(Boolean).length < 2 && /^\D/.test(text));
    return isRemark ? [] : [splitClock(row, text)];
  });
  return { written, isUtc: /^(utc|gmt)$/.test(main?.remark ?? '') };
}

function unreadable(table: Table, { row, text, date }: Written): SetupError {
  const problem = SPREADSHEET_DAYS.test(date)
    ? "is a spreadsheet's count of days. Format the column as a date, and save again."
    : 'is no time. Write it as 2026-04-13 06:00, or with an offset as 2026-04-13T06:00+02:00.';
  return rowError(table, row, `"${excerpt(text)}" ${problem}`);
}

export function readTimes(table: Table, options: TimeOptions): Times {
  const { written, isUtc } = listWritten(table);
  const order = options.dateOrder ?? findDateOrder(table, written);
  const timeZone = isUtc ? 'UTC' : options.timeZone;
  const lead = findColumn(table.columns, LEAD_NAMES);
  const isoDates = new Map<string, string | undefined>();
  const seenDoubled = new Set<string>();
  let assumesUtc = false;

  const rows = written.map((entry) => {
    const { row, date, clock = '00:00:00' } = entry;
    if (!isoDates.has(date)) isoDates.set(date, toIsoDate(date, order));
    // Some loggers end a day with 24:00.
    const endsDay = clock.startsWith('24:00');
    const parsed = parseTime(`${isoDates.get(date) ?? ''}T${clock.replace(/^24:00/, '00:00')}`);
    if (!parsed) throw unreadable(table, entry);
    const instant = parsed.instant + (endsDay ? DAY_MS : 0);
    assumesUtc ||= entry.clock !== undefined && !parsed.zone && !timeZone;
    if (parsed.zone !== undefined || !timeZone) return { ...row, time: instant };

    const isRepeat = (): boolean => {
      const key = `${instant},${row.cells[lead?.index ?? -1] ?? ''}`;
      const wasSeen = seenDoubled.has(key);
      seenDoubled.add(key);
      return wasSeen;
    };
    return { ...row, time: fromWallTime(instant, timeZone, isRepeat) };
  });
  return { rows, hasDatesOnly: written.every(({ clock }) => clock === undefined), assumesUtc };
}
