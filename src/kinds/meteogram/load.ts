import { HOUR_MS, MINUTE_MS } from '../../core/time.ts';
import { type EnsembleForecast, ensembleForecast, moonAt } from '../../weather/index.ts';
import { type HourlyForecast, hourlyForecast, weatherUnavailable } from '../../weather/index.ts';
import { nightsWithin } from '../../weather/sun.ts';
import { placeOf } from '../fields/place.ts';
import type { Dependencies, Loaded, Place, Spec } from '../kind.ts';
import { MISSING_PART_RETRY_MS, unlessUnavailable } from '../optional.ts';
import { DEFAULT_HOURS, type MeteogramSpec } from './fields.ts';
import { endOf, type Meteogram, periodOf, type Step } from './model.ts';
import { meteogramOfColumns } from './own-data.ts';

/** A normal distribution has 80% of its weight within this many standard deviations of its mean. */
const BAND_DEVIATIONS = 1.2816;
/** The mark of the present moves in steps of this, so that a drawn graphic can be cached. */
const NOW_STEP_MS = 15 * MINUTE_MS;

export function nextMoveOfNow(now: number): number {
  return now - (now % NOW_STEP_MS) + NOW_STEP_MS;
}

/** Gives each step the band of the ensemble, or none. */
function withBand(steps: readonly Step[], ensemble?: EnsembleForecast): Step[] {
  // The two may be stamped on different minutes of the hour, as in India.
  const hourOf = (time: number): number => Math.round(time / HOUR_MS);
  const spreads = new Map(ensemble?.steps.map(({ time, spread }) => [hourOf(time), spread]));
  return steps.map((step) => {
    const { time, temperature } = step;
    const spread = spreads.get(hourOf(time)) ?? null;
    if (temperature === null || spread === null) return { ...step, p10: null, p90: null };
    const reach = BAND_DEVIATIONS * spread;
    return { ...step, p10: temperature - reach, p90: temperature + reach };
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

async function loadLive(
  spec: Spec<MeteogramSpec>,
  dependencies: Dependencies,
): Promise<Loaded<Meteogram>> {
  const { weather, clock } = dependencies;
  const { band, hours = DEFAULT_HOURS } = spec;
  const place = placeOf(spec);
  const [forecast, ensemble] = await Promise.all([
    weather.load(hourlyForecast, place),
    band ? unlessUnavailable(weather.load(ensembleForecast, place)) : undefined,
  ]);

  const now = clock.now();
  const model = comingHours(forecast.data, { place, now, hours }, ensemble?.data);
  if (!model) throw weatherUnavailable(forecast.freshUntil, clock);
  const nowMovesAt = nextMoveOfNow(now);
  return {
    model,
    sources: ensemble ? [forecast, ensemble] : [forecast],
    timeZone: model.timeZone,
    changesAt: band && !ensemble ? Math.min(nowMovesAt, now + MISSING_PART_RETRY_MS) : nowMovesAt,
  };
}

export function load(
  spec: Spec<MeteogramSpec>,
  dependencies: Dependencies,
): Loaded<Meteogram> | Promise<Loaded<Meteogram>> {
  if (!spec.hourly) return loadLive(spec, dependencies);
  return { model: meteogramOfColumns(spec.hourly, spec.units, spec.band ?? true) };
}

export function prepare(spec: Spec<MeteogramSpec>, { weather }: Dependencies): Spec<MeteogramSpec> {
  if (spec.place && spec.band) weather.requireSource(ensembleForecast, 'band');
  return spec;
}
