import { HOUR_MS } from '../../core/time.ts';
import { weatherUnavailable } from '../../weather/index.ts';
import { placeOf } from '../fields/place.ts';
import type { Dependencies, Loaded, Spec } from '../kind.ts';
import { airQuality } from './dataset.ts';
import { isInEurope } from './europe.ts';
import { type Air, airAt } from './model.ts';
import type { ScaleName } from './scales.ts';

/** Open-Meteo asks that the makers of the data be credited too. */
const CAMS = { text: 'CAMS', url: 'https://atmosphere.copernicus.eu/' };

export interface AirSpec {
  scale?: ScaleName;
}

export async function load(
  spec: Spec<AirSpec>,
  { weather, clock }: Dependencies,
): Promise<Loaded<Air>> {
  const place = placeOf(spec);
  const scale = spec.scale ?? (isInEurope(place, await weather.timeZoneAt(place)) ? 'eu' : 'us');
  const fetched = await weather.load(airQuality, { place, scale });
  if (!fetched.data) {
    const timeZone = await weather.timeZoneAt(place);
    const model = { scale, timeZone, hours: [], pollutants: [], pollen: [] };
    return { model, sources: [fetched], timeZone, notCovered: true };
  }

  const model = airAt(fetched.data, scale, clock.now());
  const present = model?.hours[0];
  if (!model || !present) throw weatherUnavailable(fetched.freshUntil, clock);
  return {
    model,
    sources: [fetched, { ...fetched, credit: CAMS }],
    timeZone: model.timeZone,
    changesAt: present.time + HOUR_MS,
  };
}

export function prepare(spec: Spec<AirSpec>, { weather }: Dependencies): Spec<AirSpec> {
  weather.requireSource(airQuality, 'kind');
  return spec;
}
