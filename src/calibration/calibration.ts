// A fit as it is stored. Renders load this file, so it imports nothing that only fitting needs.
import { z } from 'zod';
import { LEAST_HOURS_OF_DAY } from './statistics/harmonics.ts';
import { modelSchema } from './statistics/model.ts';

export const NAME_PATTERN = /^[a-z0-9-]{1,40}$/;
export const NAME_FORM = '1 to 40 of a-z, 0-9 and -';
/** Raise it when the schema or the meaning of a weight changes, and go on reading the old ones. */
export const FORMAT_VERSION = 1;

/** Which of Open-Meteo's forecasts the fit corrects. */
const sourceSchema = z.discriminatedUnion('api', [
  z.object({ api: z.literal('ensemble'), model: z.string() }),
  z.object({ api: z.literal('forecast'), model: z.string().optional() }),
]);

export const calibrationSchema = z.object({
  model: modelSchema,
  /** The pairs that it was fitted to: how many, and the first and the last time. */
  pairs: z.object({ count: z.int(), from: z.number(), to: z.number() }),
  station: z.object({ lat: z.number(), lon: z.number(), name: z.string().optional() }).optional(),
  source: sourceSchema.optional(),
});

export type ForecastSource = z.infer<typeof sourceSchema>;
export type Calibration = z.infer<typeof calibrationSchema>;
export type LiveCalibration = Required<Calibration>;

/** A `problem` ends a sentence that starts with the calibration's name. */
export type Checked<Fit> = { calibration: Fit } | { problem: string };

/** Whether it can correct a live forecast. */
export function checkLive(calibration: Calibration): Checked<LiveCalibration> {
  const { model, station, source } = calibration;
  if (model.hoursOfDay < LEAST_HOURS_OF_DAY) {
    return {
      problem: `saw fewer than four hours of the day (${model.hoursOfDay}), so it cannot correct the others`,
    };
  }
  if (station && source) return { calibration: { ...calibration, station, source } };
  return { problem: 'was fitted without both --place and --model, so it has no live source' };
}

export function describeKnown(names: readonly string[]): string {
  if (names.length > 0) return `Known: ${names.join(', ')}.`;
  return 'There are none yet: make one with "weatherglass calibration fit".';
}
