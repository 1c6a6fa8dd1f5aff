import { known } from '../../core/numbers.ts';
import { MINUTE_MS } from '../../core/time.ts';
import { alertProvidersAt, type AlertsQuery, issuedAlerts } from '../../weather/alerts/index.ts';
import { placeOf } from '../fields/place.ts';
import type { Dependencies, Loaded, Spec } from '../kind.ts';
import { type Alerts, listAlerts } from './model.ts';

/** No cache may show an answer that is older, least of all "none". */
const OLDEST_ANSWER_MS = 10 * MINUTE_MS;

async function queriesOf(spec: Spec): Promise<AlertsQuery[]> {
  const { lat, lon } = placeOf(spec);
  const { language } = new Intl.Locale(spec.lang);
  const providers = await alertProvidersAt({ lat, lon });
  return providers.map((provider) => ({ lat, lon, provider, language }));
}

/** Rejects with `weather_unavailable` when the issuer fails, or takes longer than `waitMs`. */
export async function loadAlerts(
  spec: Spec,
  { weather, clock }: Dependencies,
  waitMs?: number,
): Promise<Loaded<Alerts>> {
  let askAgainAt: number | undefined;
  for (const query of await queriesOf(spec)) {
    const answer = await weather.load(issuedAlerts, query, { waitMs });
    askAgainAt ??= answer.freshUntil;
    if (answer.data === null) continue;
    // Canada's list has no marine warnings, so an empty one says nothing of the sea.
    if (query.provider === 'eccc' && answer.data.length === 0 && weather.isOpenSea(query)) continue;

    const timeZone = await weather.timeZoneAt(query);
    const present = clock.now();
    const changes = known(answer.data.flatMap(({ start, end }) => [start, end]));
    const checkedAt = answer.fetchedAt;
    const now = Math.max(checkedAt, ...changes.filter((time) => time <= present));
    const alerts = listAlerts(answer.data, query.language, now);
    return {
      model: { status: 'ok', alerts, checkedAt, now, timeZone },
      sources: [answer],
      timeZone,
      changesAt: Math.min(...changes.filter((time) => time > present)),
      expiresAt: checkedAt + OLDEST_ANSWER_MS,
    };
  }
  return { model: { status: 'not_covered' }, notCovered: true, changesAt: askAgainAt };
}

export async function prepare(spec: Spec, { weather }: Dependencies): Promise<Spec> {
  const [own] = await queriesOf(spec);
  if (own) weather.requireSource(issuedAlerts, 'kind', own);
  return spec;
}
