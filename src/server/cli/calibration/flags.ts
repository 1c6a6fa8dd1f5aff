import { NAME_FORM, NAME_PATTERN } from '../../../calibration/calibration.ts';
import type { ReadOptions } from '../../../calibration/files/series.ts';
import { DATE_ORDERS } from '../../../calibration/files/times.ts';
import { coerceKeyword } from '../../../core/coerce.ts';
import { SetupError } from '../../../core/errors.ts';
import { excerpt } from '../../../core/text.ts';
import { isTimeZone } from '../../../core/time.ts';
import { UNIT_SYSTEMS } from '../../../core/units.ts';

export interface FileFlags {
  units: string;
  timeZone?: string;
  dateOrder?: string;
}

export function checkName(name: string): void {
  if (NAME_PATTERN.test(name)) return;
  throw new SetupError(`"${excerpt(name)}" is no name for a calibration. Use ${NAME_FORM}.`);
}

function choose<Word extends string>(flag: string, typed: string, words: readonly Word[]): Word {
  const word = words.find((known) => known === coerceKeyword(typed));
  if (word) return word;
  throw new SetupError(`${flag} must be one of ${words.join(', ')}.`);
}

/** A file that serves twice gives each of its warnings once. */
export function toReadOptions(flags: FileFlags, print: (line: string) => void): ReadOptions {
  const { timeZone, dateOrder } = flags;
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    throw new SetupError(
      `--time-zone "${excerpt(timeZone)}" is unknown. Use a name such as Europe/Berlin, or an offset such as +01:00.`,
    );
  }
  const units = choose('--units', flags.units, [...UNIT_SYSTEMS, 'imperial']);
  const printed = new Set<string>();
  return {
    units: units === 'imperial' ? 'us' : units,
    timeZone,
    dateOrder: dateOrder === undefined ? undefined : choose('--date-order', dateOrder, DATE_ORDERS),
    warn(message) {
      if (!printed.has(message)) print(`Warning: ${message}`);
      printed.add(message);
    },
  };
}
