// What the columns of a file may be called. The first name of each list is the documented one.
import type { Units } from '../../core/units.ts';

export const TIME_NAMES = ['time', 'date', 'datetime', 'timestamp', 'validtime'];
export const LEAD_NAMES = ['leadhours', 'leadhour', 'lead', 'leadtime'];
export const MEAN_NAMES = ['mean'];
export const SPREAD_NAMES = ['sd', 'spread', 'std', 'stdev'];
export const OBSERVED_NAMES = ['obs', 'temperature', 'observation', 'observed', 'temp'];
export const MEMBER_NAME = /^(?:m|member)\d+$/;

const KNOWN_NAMES = [TIME_NAMES, LEAD_NAMES, MEAN_NAMES, SPREAD_NAMES, OBSERVED_NAMES].flat();
const LONGEST_TITLE = 100;
/** In brackets or after a separator, as in `temp (°F)`, `temp_c` and `time UTC`. */
const REMARK = /[([](.*)[)\]]$|[ _,/]+(?:in )?((?:deg ?)?[cf]|utc|gmt)$|(° ?[cf])$/;

export interface Column {
  index: number;
  /** As the file has it. */
  title: string;
  /** In lower case, with letters and digits only, and without its remark. */
  name: string;
  /** Such as a unit, in lower case. */
  remark: string;
  isKnown: boolean;
}

export function readHeader(titles: readonly string[]): Column[] {
  return titles.map((title, index) => {
    const plain = title
      .slice(0, LONGEST_TITLE)
      .replaceAll('º', '°')
      .normalize('NFKC')
      .toLowerCase();
    const remark = REMARK.exec(plain)?.slice(1).find(Boolean) ?? '';
    const name = plain.replace(REMARK, '').replace(/[^\p{L}\d]/gu, '');
    const isKnown = KNOWN_NAMES.includes(name) || MEMBER_NAME.test(name);
    return { index, title, name, remark, isKnown };
  });
}

/** The column with the earliest of the names. */
export function findColumn(
  columns: readonly Column[],
  names: readonly string[],
): Column | undefined {
  return names.map((name) => columns.find((column) => column.name === name)).find(Boolean);
}

/** The units that a remark or the end of a cell names, if it does. */
export function unitsNamedBy(text: string): Units | undefined {
  const [, letter] = /^(?:°|deg(?:rees)?)? ?(c|f)(?:elsius|ahrenheit)?$/i.exec(text) ?? [];
  if (letter === undefined) return undefined;
  return letter.toLowerCase() === 'f' ? 'us' : 'metric';
}
