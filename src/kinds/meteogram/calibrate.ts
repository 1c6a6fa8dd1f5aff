// A meteogram's line and band, corrected for a station.
import { checkLive, describeKnown, type LiveCalibration } from '../../calibration/calibration.ts';
import { modelForecast } from '../../calibration/sources.ts';
import { bandOf, predict } from '../../calibration/statistics/model.ts';
import { invalidRequest, type Warning } from '../../core/errors.ts';
import { HOUR_MS } from '../../core/time.ts';
import { type EnsembleForecast, ensembleForecast, type Fetched } from '../../weather/index.ts';
import { distanceKm } from '../../weather/places/distance.ts';
import type { Dependencies, Place } from '../kind.ts';
import { unlessUnavailable } from '../optional.ts';
import { hourOf, type Meteogram, type Step } from './model.ts';

const FIELD = 'calibration';
const NEAR_KM = 10;

/** A calibration with the live forecast that it corrects. */
export interface Correction {
  calibration: LiveCalibration;
  forecast: Fetched<EnsembleForecast>;
}

/** At mint. Throws `invalid_request` for one that is unknown, or cannot correct live hours. */
export async function checkCalibration(
  name: string,
  { place, hours }: { place: Place; hours: number },
  { calibrations }: Dependencies,
  warnings: Warning[],
): Promise<void> {
  const all = await calibrations.list();
  const stored = all.get(name);
  if (!stored) {
    const message = `There is no calibration "${name}". ${describeKnown([...all.keys()])}`;
    throw invalidRequest(message, FIELD);
  }
  const live = 'problem' in stored ? stored : checkLive(stored.calibration);
  if ('problem' in live) throw invalidRequest(`The calibration "${name}" ${live.problem}.`, FIELD);

  const { station, model } = live.calibration;
  const km = distanceKm(place, station);
  if (km > NEAR_KM) {
    const message = `The place is ${Math.ceil(km)} km from the station of "${name}". Over ${NEAR_KM} km away, its correction may be wrong.`;
    warnings.push({ code: 'far_from_station', field: FIELD, message });
  }
  if (hours > model.longestLeadHours) {
    const message = `"${name}" was fitted up to ${model.longestLeadHours} hours ahead, so the band of ${hours} hours is not called calibrated.`;
    warnings.push({ code: 'past_longest_lead', field: FIELD, message });
  }
}

/** Gives `undefined` if the calibration has gone since the mint, or its source is unavailable. */
export async function loadCorrection(
  name: string,
  place: Place,
  { calibrations, weather }: Dependencies,
): Promise<Correction | undefined> {
  const stored = await calibrations.find(name);
  const live = stored && 'calibration' in stored ? checkLive(stored.calibration) : undefined;
  if (!live || 'problem' in live) return undefined;
  const { calibration } = live;
  const { api, model } = calibration.source;
  const dataset = api === 'ensemble' ? ensembleForecast : modelForecast;
  const forecast = await unlessUnavailable(weather.load(dataset, { ...place, model }));
  return forecast && { calibration, forecast };
}

/** Whether so many hours from `now` reach past the longest fitted lead. */
export function outruns(
  { calibration, forecast }: Correction,
  now: number,
  hours: number,
): boolean {
  const lastLeadHours = (now - forecast.fetchedAt) / HOUR_MS + hours - 1;
  return lastLeadHours > calibration.model.longestLeadHours;
}

/**
 * Past the longest lead the last correction is kept, so that the line has no step, and the band is at
 * least as wide as that of `ensemble`. An hour that the source lacks stays raw, without a band.
 */
export function correct(
  meteogram: Meteogram,
  { calibration: { model }, forecast }: Correction,
  ensemble: EnsembleForecast | undefined,
): Meteogram {
  const byHour = new Map(forecast.data.steps.map((step) => [hourOf(step.time), step]));
  const spreads = new Map(ensemble?.steps.map(({ time, spread }) => [hourOf(time), spread]));
  const leadOf = ({ time }: Step): number => Math.max(0, (time - forecast.fetchedAt) / HOUR_MS);
  const isFitted = (step: Step): boolean => leadOf(step) <= model.longestLeadHours;

  function correctStep(step: Step): Step {
    const { time } = step;
    const { mean = null, spread = null } = byHour.get(hourOf(time)) ?? {};
    if (mean === null) return { ...step, p10: null, p90: null };
    const normal = predict(model, { time, leadHours: leadOf(step), mean, spread });
    const leastSd = isFitted(step) ? 0 : (spreads.get(hourOf(time)) ?? 0);
    const band = bandOf({ ...normal, sd: Math.max(normal.sd, leastSd) });
    return { ...step, temperature: normal.mean, ...band };
  }

  const { closing } = meteogram;
  const steps = meteogram.steps.map(correctStep);
  const isCalibrated = steps.every(isFitted) && steps.some(({ p10 }) => p10 !== null);
  return { ...meteogram, steps, closing: closing && correctStep(closing), isCalibrated };
}
