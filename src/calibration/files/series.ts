// Observations and forecasts from a table.
import { mean, median, sampleStandardDeviation } from 'simple-statistics';
import { SetupError } from '../../core/errors.ts';
import { known } from '../../core/numbers.ts';
import { excerpt } from '../../core/text.ts';
import type { Units } from '../../core/units.ts';
import type { Forecast } from '../statistics/model.ts';
import type { Observation } from '../statistics/pairs.ts';
import { type Column, findColumn, LEAD_NAMES, MEAN_NAMES, MEMBER_NAME } from './columns.ts';
import { OBSERVED_NAMES, SPREAD_NAMES } from './columns.ts';
import { createDegreesReader, readHours } from './numbers.ts';
import { type Row, rowError, type Table } from './table.ts';
import { readTimes, type TimeOptions, type Times } from './times.ts';

/** In °C. No air on Earth has been colder or warmer. */
const POSSIBLE = { least: -90, most: 60 };
/** In K. A wider one is a marker, or a member's fault. */
const WIDEST_SPREAD = 30;
const HOTTEST_FAHRENHEIT = 135;
const KELVIN = { least: 180, most: 335 };

export interface ReadOptions extends TimeOptions {
  units: Units;
  /** Is told what was assumed or left out. */
  warn: (message: string) => void;
}

export interface Series<Entry> {
  entries: Entry[];
  hasDatesOnly: boolean;
}

/** A row of a file of forecasts, which may have gaps. */
export interface ForecastRow extends Omit<Forecast, 'mean' | 'leadHours'> {
  leadHours: number | null;
  mean: number | null;
}

export function isWhole(row: ForecastRow): row is Forecast {
  return row.mean !== null && row.leadHours !== null;
}

function requireColumn(table: Table, names: readonly string[], wanted: string): Column {
  const column = findColumn(table.columns, names);
  const titles = table.columns.slice(0, 20).map(({ title }) => `"${excerpt(title)}"`);
  if (!column) {
    throw new SetupError(`${table.name} has no column ${wanted}. It has ${titles.join(', ')}.`);
  }
  if (table.columns.filter(({ name }) => name === column.name).length === 1) return column;
  throw new SetupError(`${table.name} has two columns "${excerpt(column.title)}". Rename one.`);
}

function readRows(table: Table, options: ReadOptions): Times {
  const times = readTimes(table, options);
  const width = table.columns.length;
  const tooLong = times.rows.find(({ cells }) => cells.slice(width).some(Boolean));
  if (tooLong) {
    const problem = `it has ${tooLong.cells.length} cells, but the header has ${width}. A decimal comma needs quotes, or another separator.`;
    throw rowError(table, tooLong, problem);
  }
  if (times.rows.length === 0) throw new SetupError(`${table.name} has no rows with a time.`);
  const skipped = table.rows.length - times.rows.length;
  if (skipped > 0) options.warn(`${table.name}: rows without a time were left out: ${skipped}.`);
  if (times.assumesUtc) {
    options.warn(
      `${table.name} has times without an offset, which were read as UTC. If they are local, add --time-zone.`,
    );
  }
  return times;
}

/** A few impossible values are a sensor's faults, and become gaps. Many are another unit. */
function dropImpossible(
  table: Table,
  values: readonly (number | null)[],
  { warn }: ReadOptions,
): (number | null)[] {
  const isPossible = (value: number): boolean => value >= POSSIBLE.least && value <= POSSIBLE.most;
  const present = known(values);
  const impossible = present.filter((value) => !isPossible(value));
  if (impossible.length === 0) return [...values];

  const typical = median(impossible);
  // One value that comes again and again, such as 99.9, marks a gap.
  const isCommon = impossible.length > present.length / 50 && new Set(impossible).size > 1;
  if (isCommon && typical > 0 && typical <= HOTTEST_FAHRENHEIT) {
    throw new SetupError(
      `The temperatures in ${table.name} look like °F: some are near ${Math.round(typical)}. Add --units us, or put (°F) in the column's title.`,
    );
  }
  if (impossible.length > present.length / 2) {
    const unit = typical > KELVIN.least && typical < KELVIN.most ? 'kelvin' : 'another unit';
    throw new SetupError(`The temperatures in ${table.name} look like ${unit}. Give °C or °F.`);
  }
  warn(`${table.name}: impossible temperatures were left out: ${impossible.length}.`);
  return values.map((value) => (value !== null && isPossible(value) ? value : null));
}

export function readObservations(table: Table, options: ReadOptions): Series<Observation> {
  const column = requireColumn(table, OBSERVED_NAMES, '"obs" or "temperature"');
  const { rows, hasDatesOnly } = readRows(table, options);
  const read = createDegreesReader(table, column, 'temperature', options.units);
  const values = dropImpossible(table, rows.map(read), options);

  const byTime = new Map<number, number>();
  let conflicts = 0;
  for (const [index, { time }] of rows.entries()) {
    const value = values[index] ?? null;
    if (value === null) continue;
    if (!byTime.has(time)) byTime.set(time, value);
    else if (byTime.get(time) !== value) conflicts += 1;
  }
  if (conflicts > 0) {
    options.warn(
      `${table.name}: readings that differ from an earlier one of the same time were left out: ${conflicts}. A file should hold one station.`,
    );
  }
  return { entries: [...byTime].map(([time, value]) => ({ time, value })), hasDatesOnly };
}

type EnsembleReader = (row: Row) => Pick<ForecastRow, 'mean' | 'spread'>;

function createMembersReader(table: Table, columns: Column[], units: Units): EnsembleReader {
  const readers = columns.map((column) => createDegreesReader(table, column, 'temperature', units));
  return (row) => {
    const members = known(readers.map((read) => read(row)));
    return {
      mean: members.length > 0 ? mean(members) : null,
      spread: members.length > 1 ? sampleStandardDeviation(members) : null,
    };
  };
}

function createEnsembleReader(table: Table, units: Units): EnsembleReader {
  const members = table.columns.filter(({ name }) => MEMBER_NAME.test(name));
  const spreadColumn = findColumn(table.columns, SPREAD_NAMES);
  const hasSummary = spreadColumn && findColumn(table.columns, MEAN_NAMES);
  if (members.length > 0 && !hasSummary) return createMembersReader(table, members, units);

  const meanColumn = requireColumn(table, MEAN_NAMES, '"mean", nor members "m1", "m2" and so on');
  const readMean = createDegreesReader(table, meanColumn, 'temperature', units);
  const readSpread =
    spreadColumn &&
    createDegreesReader(
      table,
      { ...spreadColumn, remark: spreadColumn.remark || meanColumn.remark },
      'temperatureChange',
      units,
    );
  return (row) => {
    const spread = readSpread?.(row) ?? null;
    if (spread !== null && spread < 0) throw rowError(table, row, 'its "sd" is negative.');
    return { mean: readMean(row), spread };
  };
}

function possibleSpread(spread: number | null): number | null {
  return spread !== null && spread <= WIDEST_SPREAD ? spread : null;
}

/** In the file's order. */
export function readForecasts(table: Table, options: ReadOptions): Series<ForecastRow> {
  const leadColumn = requireColumn(table, LEAD_NAMES, '"lead_hours"');
  const readEnsemble = createEnsembleReader(table, options.units);
  const { rows, hasDatesOnly } = readRows(table, options);
  const ensembles = rows.map(readEnsemble);
  const means = dropImpossible(
    table,
    ensembles.map((ensemble) => ensemble.mean),
    options,
  );
  const entries = rows.map((row, index) => ({
    time: row.time,
    leadHours: readHours(table, row, leadColumn),
    mean: means[index] ?? null,
    spread: possibleSpread(ensembles[index]?.spread ?? null),
  }));
  return { entries, hasDatesOnly };
}
