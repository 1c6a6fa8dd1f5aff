import { isoSeconds } from '../core/clock.ts';
import { wallTime } from '../core/time.ts';
import { type Quantity, toUnits } from '../core/units.ts';
import { type ForecastRow, isWhole, type ReadOptions, type Series } from './files/series.ts';
import { bandOf, type Model, predict } from './statistics/model.ts';

const HEADER = 'time,lead_hours,mean,sd,p10,p50,p90';
const DECIMALS = 3;

function warnOfDoubtfulRows(model: Model, rows: ForecastRow[], warn: ReadOptions['warn']): void {
  const whole = rows.filter(isWhole);
  const gaps = rows.length - whole.length;
  const tooLong = whole.filter(({ leadHours }) => leadHours > model.longestLeadHours).length;
  const noSpread = model.usesSpread ? whole.filter(({ spread }) => spread === null).length : 0;
  if (gaps > 0) warn(`Rows without a forecast or a lead were left empty: ${gaps}.`);
  if (tooLong > 0) {
    warn(
      `Rows past the longest lead, ${model.longestLeadHours} h, got its correction: ${tooLong}.`,
    );
  }
  if (noSpread > 0) warn(`Rows without a spread got the usual one of their lead: ${noSpread}.`);
}

/** The calibrated forecasts as CSV, a row for each of the file's. */
export function applyModel(
  model: Model,
  { entries, hasDatesOnly }: Series<ForecastRow>,
  { units, timeZone = 'UTC', warn }: ReadOptions,
): string {
  const format = (value: number, quantity: Quantity = 'temperature'): number =>
    toUnits(quantity, value, units, DECIMALS);

  function cellsOf(row: ForecastRow): (number | string)[] {
    if (!isWhole(row)) return ['', '', '', '', ''];
    const { mean, sd } = predict(model, row);
    const { p10, p90 } = bandOf({ mean, sd });
    return [format(mean), format(sd, 'temperatureChange'), format(p10), format(mean), format(p90)];
  }

  warnOfDoubtfulRows(model, entries, warn);
  const lines = entries.map((row) => {
    const time = hasDatesOnly ? wallTime(row.time, timeZone).date : isoSeconds(row.time);
    return [time, row.leadHours, ...cellsOf(row)].join(',');
  });
  return [HEADER, ...lines].join('\n');
}
