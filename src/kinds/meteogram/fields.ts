import { z } from 'zod';
import { NAME_FORM, NAME_PATTERN } from '../../calibration/calibration.ts';
import { coerceKeyword } from '../../core/coerce.ts';
import { invalidRequest, type Warning } from '../../core/errors.ts';
import { parseTime } from '../../core/parse-time.ts';
import { isoInZone } from '../../core/time.ts';
import { coerceText } from '../../core/text.ts';
import { round } from '../../core/units.ts';
import { withCoercer } from '../fields/coerce.ts';
import { codeSchema } from '../fields/condition.ts';
import { cityField } from '../fields/labels.ts';
import { placeField } from '../fields/place.ts';
import { degrees, flag, number, wholeNumber } from '../fields/types.ts';
import type { CleanContext } from '../kind.ts';

export const DEFAULT_HOURS = 48;
const MOST_STEPS = 72;
const START_FORM = 'a time in ISO 8601, such as 2026-04-13T06:00+02:00';

const EXAMPLE_HOURS = {
  start: '2027-04-12T06:00+02:00',
  step_hours: 3,
  temperature: [5, 9, 14, 16, 12, 9, 7, 6],
  precipitation: [0, 0, 0, 1.2, 4.5, 0.8, 0, 0],
  code: [1, 2, 3, 80, 63, 61, 2, 0],
};

function column(value: z.ZodType<number>): z.ZodArray<z.ZodNullable<z.ZodType<number>>> {
  return z
    .array(value.nullable(), { error: `a list of 1 to ${MOST_STEPS} numbers or nulls` })
    .min(1)
    .max(MOST_STEPS);
}

const columns = {
  temperature: column(degrees).describe('At the start of each step.'),
  precipitation: column(number(0, 999)).optional().describe('What falls during each step.'),
  code: column(codeSchema).optional().describe('WMO codes.'),
  wind_speed: column(number(0, 999)).optional(),
  wind_direction: column(number(0, 360)).optional().describe('Where it comes from, in degrees.'),
  p10: column(degrees).optional().describe('With `p90`: the 80% range of the temperature.'),
  p90: column(degrees).optional(),
};

const COLUMN_NAMES = Object.keys(columns) as (keyof typeof columns)[];

const hourlySchema = z.object(
  {
    start: z.string({ error: START_FORM }).describe('ISO 8601. Its offset sets the clock.'),
    step_hours: wholeNumber(1, 24)
      .optional()
      .meta({ description: 'The length of a step.', default: 1 }),
    ...columns,
  },
  {
    error:
      'an object of columns, such as {"start": "2026-04-13T06:00+02:00", "temperature": [4, 5]}',
  },
);

/** Numbers are in the spec's `units`. */
export type Hourly = z.output<typeof hourlySchema>;

export interface MeteogramSpec {
  hours?: number;
  band?: boolean;
  calibration?: string;
  hourly?: Hourly;
}

const calibrationName = withCoercer(
  z.string({ error: `a name of ${NAME_FORM}` }).regex(NAME_PATTERN),
  (sent) => coerceKeyword(coerceText(sent)),
);

export const fields = {
  place: placeField,
  city: cityField,
  hours: wholeNumber(6, 240).optional().meta({
    description: 'How many hours of a `place`, from the present one.',
    default: DEFAULT_HOURS,
  }),
  band: flag.optional().meta({
    description: 'Shows the range that holds the temperature 8 times in 10, from an ensemble.',
    default: false,
  }),
  calibration: calibrationName
    .optional()
    .describe('The name of a fit to a weather station. It corrects the line, and turns `band` on.'),
  hourly: hourlySchema.optional().meta({
    title: 'Hourly',
    description: `In place of \`place\`: your own data as columns of up to ${MOST_STEPS} steps, in \`units\`. A null is a gap.`,
    examples: [EXAMPLE_HOURS],
  }),
};

function cleanStart(start: string, warnings: Warning[]): string {
  const field = 'hourly.start';
  const parsed = parseTime(start);
  if (!parsed) throw invalidRequest(`"${field}" must be ${START_FORM}.`, field);
  if (!parsed.zone) {
    const message = `"${field}" has no offset. Its times are drawn as written, and count as UTC in JSON.`;
    warnings.push({ code: 'no_offset', field, message });
  }
  return isoInZone(parsed.instant, parsed.zone ?? 'UTC');
}

function checkLengths(hourly: Hourly): void {
  const wanted = hourly.temperature.length;
  for (const name of COLUMN_NAMES) {
    const length = hourly[name]?.length ?? wanted;
    if (length === wanted) continue;
    const message = `"hourly.${name}" has ${length} values, but "hourly.temperature" has ${wanted}. Send null for a gap.`;
    throw invalidRequest(message, `hourly.${name}`);
  }
}

function checkPercentiles({ p10, p90 }: Hourly): void {
  if (!p10 && !p90) return;
  if (!p10 || !p90) {
    const field = p10 ? 'hourly.p90' : 'hourly.p10';
    throw invalidRequest(`"${field}" is missing. A band needs both "p10" and "p90".`, field);
  }
  const index = p10.findIndex((low, step) => low !== null && low > (p90[step] ?? Infinity));
  if (index < 0) return;
  const field = `hourly.p10[${index}]`;
  throw invalidRequest(`"${field}" is above "hourly.p90[${index}]". Are the two swapped?`, field);
}

function cleanHourly(hourly: Hourly, { units, warnings }: CleanContext): Hourly {
  checkLengths(hourly);
  checkPercentiles(hourly);
  const cleaned: Hourly = { start: cleanStart(hourly.start, warnings), temperature: [] };
  if ((hourly.step_hours ?? 1) > 1) cleaned.step_hours = hourly.step_hours;
  for (const name of COLUMN_NAMES) {
    // A tenth of an inch is steady rain, so inches keep a second decimal.
    const decimals = name === 'precipitation' && units === 'us' ? 2 : 1;
    const values = hourly[name]?.map((value) => (value === null ? null : round(value, decimals)));
    if (values) cleaned[name] = values;
  }
  return cleaned;
}

export function clean(
  { hours, band, calibration, hourly }: z.output<z.ZodObject<typeof fields>>,
  context: CleanContext,
): MeteogramSpec {
  const ignore = (field: string, reason: string): void => {
    context.warnings.push({
      code: 'ignored_field',
      field,
      message: `"${field}" was ignored: ${reason}.`,
    });
  };
  if (!hourly) {
    if (calibration && band === false) ignore('band', '"calibration" turns it on');
    return {
      hours: hours === DEFAULT_HOURS ? undefined : hours,
      band: band || calibration ? true : undefined,
      calibration,
    };
  }

  if (calibration) ignore('calibration', 'your own data is drawn as it is');
  if (hours !== undefined) ignore('hours', 'your own data is drawn whole');
  if (band && !hourly.p10) ignore('band', '"hourly" has no "p10" and "p90"');
  // Percentiles that were sent are drawn, unless the band is turned off.
  return {
    band: band === false && hourly.p10 ? false : undefined,
    hourly: cleanHourly(hourly, context),
  };
}
