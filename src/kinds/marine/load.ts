import { weatherUnavailable } from '../../weather/index.ts';
import { placeOf } from '../fields/place.ts';
import type { Dependencies, Loaded, Spec } from '../kind.ts';
import { MISSING_PART_RETRY_MS, unlessUnavailable } from '../optional.ts';
import { seaForecast, seaWind } from './datasets.ts';
import { DEFAULT_HOURS, type Marine, marineAt, type MarineSpec, NOW_STEP_MS } from './model.ts';

/** Open-Meteo asks that the makers of the data be credited too. */
const DWD = { text: 'DWD', url: 'https://www.dwd.de/' };

export async function load(
  spec: Spec<MarineSpec>,
  { weather, clock }: Dependencies,
): Promise<Loaded<Marine>> {
  const place = placeOf(spec);
  const [sea, wind] = await Promise.all([
    weather.load(seaForecast, place),
    unlessUnavailable(weather.load(seaWind, place)),
  ]);
  if (!sea.data) {
    const timeZone = await weather.timeZoneAt(place);
    const model = { timeZone, now: 0, hours: [], tides: [], nights: [] };
    return { model, sources: [sea], timeZone, notCovered: true };
  }

  const now = clock.now();
  const count = spec.hours ?? DEFAULT_HOURS;
  const model = marineAt(sea.data, wind?.data ?? [], { place, now, count });
  if (!model) throw weatherUnavailable(sea.freshUntil, clock);
  const nowMovesAt = now - (now % NOW_STEP_MS) + NOW_STEP_MS;
  return {
    model,
    sources: [sea, { ...sea, credit: DWD }, ...(wind ? [wind] : [])],
    timeZone: model.timeZone,
    changesAt: wind ? nowMovesAt : Math.min(nowMovesAt, now + MISSING_PART_RETRY_MS),
  };
}

export function prepare(spec: Spec<MarineSpec>, { weather }: Dependencies): Spec<MarineSpec> {
  weather.requireSource(seaForecast, 'kind');
  return spec;
}
