import { bandOf } from '../../calibration/statistics/model.ts';
import type { Warning } from '../../core/errors.ts';
import { HOUR_MS, MINUTE_MS } from '../../core/time.ts';
import {
  type EnsembleForecast,
  ensembleForecast,
  type Fetched,
  moonAt,
} from '../../weather/index.ts';
import { type HourlyForecast, hourlyForecast, weatherUnavailable } from '../../weather/index.ts';
import { nightsWithin } from '../../weather/sun.ts';
import { placeOf } from '../fields/place.ts';
import type { Dependencies, Loaded, Place, Spec } from '../kind.ts';
import { MISSING_PART_RETRY_MS, unlessUnavailable } from '../optional.ts';
import {
  checkCalibration,
  correct,
  type Correction,
  loadCorrection,
  outruns,
} from './calibrate.ts';
import { DEFAULT_HOURS, type MeteogramSpec } from './fields.ts';
import { endOf, hourOf, type Meteogram, periodOf, type Step } from './model.ts';
import { meteogramOfColumns } from './own-data.ts';

/** The mark of the present moves in steps of this, so that a drawn graphic can be cached. */
const NOW_STEP_MS = 15 * MINUTE_MS;

export function nextMoveOfNow(now: number): number {
  return now - (now % NOW_STEP_MS) + NOW_STEP_MS;
}

/** Gives each step the band of the ensemble, or none. */
function withBand(steps: readonly Step[], ensemble?: EnsembleForecast): Step[] {
  const spreads = new Map(ensemble?.steps.map(({ time, spread }) => [hourOf(time), spread]));
  return steps.map((step) => {
    const { time, temperature } = step;
    const spread = spreads.get(hourOf(time)) ?? null;
    if (temperature === null || spread === null) return { ...step, p10: null, p90: null };
    return { ...step, ...bandOf({ mean: temperature, sd: spread }) };
  });
}

/** The next `hours` of a forecast, from the step that holds `now`. Absent if none is left. */
export function comingHours(
  { timeZone, steps: all }: HourlyForecast,
  { place, now, hours }: { place: Place; now: number; hours: number },
  ensemble?: EnsembleForecast,
): Meteogram | undefined {
  const coming = all.filter((step) => endOf(step) > now);
  const start = coming[0]?.time;
  if (start === undefined) return undefined;
  const count = coming.filter(({ time }) => time < start + hours * HOUR_MS).length;
  const banded = withBand(coming.slice(0, count + 1), ensemble);
  const steps = banded.slice(0, count);
  return {
    timeZone,
    steps,
    closing: banded[count],
    now: Math.max(start, now - (now % NOW_STEP_MS)),
    nights: nightsWithin(place, periodOf(steps)),
    moon: moonAt(place, start),
  };
}

interface Band {
  correction?: Correction;
  /** For a raw band, and for the hours past a calibration's longest lead. */
  ensemble?: Fetched<EnsembleForecast>;
}

const NO_BAND: Band = {};

async function loadBand(spec: Spec<MeteogramSpec>, dependencies: Dependencies): Promise<Band> {
  const { weather, clock } = dependencies;
  const { calibration, hours = DEFAULT_HOURS } = spec;
  const place = placeOf(spec);
  const correction = calibration
    ? await loadCorrection(calibration, place, dependencies)
    : undefined;
  if (correction?.calibration.source.api === 'ensemble') {
    return { correction, ensemble: correction.forecast };
  }
  if (correction && !outruns(correction, clock.now(), hours)) return { correction };
  return { correction, ensemble: await unlessUnavailable(weather.load(ensembleForecast, place)) };
}

async function loadLive(
  spec: Spec<MeteogramSpec>,
  dependencies: Dependencies,
): Promise<Loaded<Meteogram>> {
  const { weather, clock } = dependencies;
  const { band, calibration, hours = DEFAULT_HOURS } = spec;
  const place = placeOf(spec);
  const [forecast, { correction, ensemble }] = await Promise.all([
    weather.load(hourlyForecast, place),
    band ? loadBand(spec, dependencies) : NO_BAND,
  ]);

  const now = clock.now();
  const model = comingHours(forecast.data, { place, now, hours }, ensemble?.data);
  if (!model) throw weatherUnavailable(forecast.freshUntil, clock);
  const raw = calibration ? { ...model, isCalibrated: false } : model;
  // A calibration may be fitted anew at any time.
  const isSoonLoadedAgain = calibration !== undefined || (band && !ensemble);
  const reloadAt = isSoonLoadedAgain ? now + MISSING_PART_RETRY_MS : Infinity;
  return {
    model: correction ? correct(model, correction, ensemble?.data) : raw,
    sources: [forecast, ensemble, correction?.forecast].filter((source) => source !== undefined),
    timeZone: model.timeZone,
    changesAt: Math.min(nextMoveOfNow(now), reloadAt),
  };
}

export function load(
  spec: Spec<MeteogramSpec>,
  dependencies: Dependencies,
): Loaded<Meteogram> | Promise<Loaded<Meteogram>> {
  if (!spec.hourly) return loadLive(spec, dependencies);
  return { model: meteogramOfColumns(spec.hourly, spec.units, spec.band ?? true) };
}

export async function prepare(
  spec: Spec<MeteogramSpec>,
  dependencies: Dependencies,
  warnings: Warning[],
): Promise<Spec<MeteogramSpec>> {
  const { place, band, calibration, hours = DEFAULT_HOURS } = spec;
  if (!place || !band) return spec;
  dependencies.weather.requireSource(ensembleForecast, calibration ? 'calibration' : 'band');
  if (calibration) await checkCalibration(calibration, { place, hours }, dependencies, warnings);
  return spec;
}
