// A table from the bytes of a file, as stations and spreadsheets save them.
import { parse } from 'csv-parse/sync';
import { SetupError } from '../../core/errors.ts';
import { decodeText, excerpt } from '../../core/text.ts';
import { type Column, findColumn, readHeader, TIME_NAMES } from './columns.ts';

export const LARGEST_FILE_MB = 100;
const MOST_ROWS = 2_000_000;
/** How far down the header may be. */
const MOST_TITLE_LINES = 100;
const LONGEST_HEADER = 20_000;
const SEPARATORS = [',', ';', '\t', '|', ' '];
const ZIP_OR_OLD_EXCEL = /^(504b0304|d0cf11e0)/;
/** A cell of a line that is parted by spaces: a time of day stays with its date. */
const SPACED_CELL = /"[^"]*"|\S+(?: \d\d?:\d\d\S*(?: [AP]M)?)?/gi;
const SPACED_WORD = /"[^"]*"|\S+/g;

export interface Row {
  line: number;
  cells: string[];
}

export interface Table {
  /** The file's name, for messages. */
  name: string;
  columns: Column[];
  rows: Row[];
}

export function rowError(table: Pick<Table, 'name'>, row: Row, problem: string): SetupError {
  return new SetupError(`${table.name}, line ${row.line}: ${problem}`);
}

function decode(name: string, bytes: Buffer): string {
  if (ZIP_OR_OLD_EXCEL.test(bytes.toString('hex', 0, 4))) {
    throw new SetupError(`${name} is a workbook or an archive. Save the sheet as CSV.`);
  }
  const strict = decodeText(bytes);
  // Excel's "CSV" is in the old Windows code page, which shows at the first degree sign.
  const decoded = 'text' in strict ? strict : decodeText(bytes, 'windows-1252');
  if ('problem' in decoded) throw new SetupError(`${name} is no CSV file: it ${decoded.problem}.`);
  // Files that were joined keep their byte-order marks, and DOS ends a file with Ctrl-Z.
  return decoded.text
    .replace(/\r+\n?/g, '\n')
    .replaceAll('\uFEFF', '')
    .replaceAll('\u001A', '');
}

/** A line is a row. Most have no quotes, and splitting those is many times quicker than parsing. */
function splitLine(line: string, delimiter: string, spaced = SPACED_WORD): string[] | undefined {
  if (delimiter === ' ') return (line.match(spaced) ?? []).map((cell) => cell.replaceAll('"', ''));
  if (!line.includes('"')) return line.split(delimiter).map((cell) => cell.trim());
  try {
    const options = { delimiter, relax_quotes: true, ltrim: delimiter !== '\t' };
    return (parse(line, options)[0] ?? []).map((cell) => cell.trim());
  } catch {
    return undefined;
  }
}

function* linesOf(text: string): Generator<{ line: number; text: string }, void> {
  for (let [start, line] = [0, 1]; start < text.length; line += 1) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield { line, text: text.slice(start, end) };
    start = end + 1;
  }
}

interface Header {
  line: number;
  separator: string;
  columns: Column[];
}

/** The line that names a time and the most other columns that we know. */
function findHeader(name: string, text: string): Header {
  let best: Header | undefined;
  let mostKnown = 0;
  for (const { line, text: written } of linesOf(text)) {
    if (line > MOST_TITLE_LINES) break;
    for (const separator of SEPARATORS) {
      const columns = readHeader(splitLine(written.slice(0, LONGEST_HEADER), separator) ?? []);
      const knownCount = columns.filter(({ isKnown }) => isKnown).length;
      if (knownCount <= mostKnown || !findColumn(columns, TIME_NAMES)) continue;
      [best, mostKnown] = [{ line, separator, columns }, knownCount];
    }
  }
  if (best) return best;
  if (text.trim() === '') throw new SetupError(`${name} is empty.`);
  throw new SetupError(
    `${name} has no header with a column "time" or "date". It begins with "${excerpt(text.trimStart())}".`,
  );
}

export function readTable(name: string, bytes: Buffer): Table {
  const text = decode(name, bytes);
  const { line: headerLine, separator, columns } = findHeader(name, text);
  const hasClockColumn = findColumn(columns, ['date']) && findColumn(columns, ['time']);
  const spaced = hasClockColumn ? SPACED_WORD : SPACED_CELL;
  const table: Table = { name, columns, rows: [] };
  /** The start of a row whose quoted cell goes on in the next line. */
  let open: { line: number; text: string } | undefined;

  for (const next of linesOf(text)) {
    if (next.line <= headerLine || /^\s*#(?!N\/A)/.test(next.text)) continue;
    const { line, text: written } = open ? { ...open, text: `${open.text} ${next.text}` } : next;
    const cells = splitLine(written, separator, spaced);
    open = cells ? undefined : { line, text: written };
    if (open && next.line - line > MOST_TITLE_LINES) break;
    if (!cells?.some(Boolean)) continue;
    if (table.rows.push({ line, cells }) > MOST_ROWS) {
      throw new SetupError(`${name} has over ${MOST_ROWS.toLocaleString('en')} rows, the limit.`);
    }
  }
  if (open) throw rowError(table, { ...open, cells: [] }, 'a quotation mark is never closed.');
  return table;
}
