import { HOUR_MS, MINUTE_MS } from '../../core/time.ts';
import { modelNowcast, radarNowcast } from '../../weather/datasets/nowcast.ts';
import { type Fetched, weatherUnavailable } from '../../weather/index.ts';
import { placeOf } from '../fields/place.ts';
import type { Dependencies, Loaded, Spec } from '../kind.ts';
import { MISSING_PART_RETRY_MS, unlessUnavailable } from '../optional.ts';
import type { Nowcast, Step } from './model.ts';

const AHEAD_MS = 2 * HOUR_MS;
/** For radar, and then for the model if radar failed. Together they are a visitor's usual wait. */
const HALF_WAIT = { waitMs: 1600 };
/** "In 10 minutes" must not outlive its step by more than this in any cache. */
const GRACE_MS = 5 * MINUTE_MS;

/** Absent if nothing is known of the time ahead. */
function toLoaded(
  source: Nowcast['source'],
  fetched: Fetched<Step[] | null> | undefined,
  { now, timeZone }: { now: number; timeZone: string },
): Loaded<Nowcast> | undefined {
  const steps =
    fetched?.data?.filter(({ start, end }) => end > now && start < now + AHEAD_MS) ?? [];
  const [present] = steps;
  if (!fetched || !present || steps.every(({ rate }) => rate === null)) return undefined;
  return {
    model: { source, timeZone, steps },
    sources: [fetched],
    timeZone,
    changesAt: present.end,
    expiresAt: present.end + GRACE_MS,
  };
}

export async function load(spec: Spec, { weather, clock }: Dependencies): Promise<Loaded<Nowcast>> {
  const place = placeOf(spec);
  const [timeZone, radar] = await Promise.all([
    weather.timeZoneAt(place),
    unlessUnavailable(weather.load(radarNowcast, place, HALF_WAIT)),
  ]);
  const fromRadar = toLoaded('radar', radar, { now: clock.now(), timeZone });
  if (fromRadar) return fromRadar;

  const model = await weather.load(modelNowcast, place, radar ? undefined : HALF_WAIT);
  const now = clock.now();
  const radarAgainAt = radar?.freshUntil ?? now + MISSING_PART_RETRY_MS;
  const fromModel = toLoaded('model', model, { now, timeZone });
  if (fromModel)
    return { ...fromModel, changesAt: Math.min(radarAgainAt, fromModel.changesAt ?? Infinity) };
  if (radar?.data !== null || model.data !== null) throw weatherUnavailable(radarAgainAt, clock);
  return {
    model: { source: null, timeZone, steps: [] },
    notCovered: true,
    changesAt: radarAgainAt,
  };
}

export function prepare(spec: Spec, { weather }: Dependencies): Spec {
  const either = { ...radarNowcast, sources: [...radarNowcast.sources, ...modelNowcast.sources] };
  weather.requireSource(either, 'kind', placeOf(spec));
  return spec;
}
