import { z } from 'zod';
import { MINUTE_MS } from '../../core/time.ts';
import { type Coordinates, placeKey } from '../coordinates.ts';
import { defineDataset } from '../dataset.ts';
import { defineProbe } from '../probe.ts';
import type { ProviderName } from '../providers/index.ts';
import { type IssuedAlert, issuedAlertSchema } from './alert.ts';
import { fetchBrightSkyAlerts } from './brightsky.ts';
import { fetchEcccAlerts } from './eccc.ts';
import { fetchMetnoAlerts, metnoLanguage } from './metno.ts';
import { fetchNwsAlerts } from './nws.ts';

export { ALERT_COLORS, type AlertWords, type IssuedAlert, SEVERITIES } from './alert.ts';
export { alertProvidersAt } from './coverage.ts';

export interface AlertsQuery extends Coordinates {
  /** One of `alertProvidersAt`. No other stands in for it, since its "none" would be false. */
  provider: ProviderName;
  /** The reader's, such as `de`. */
  language: string;
}

const SOURCES = [
  { provider: 'nws', fetch: fetchNwsAlerts },
  { provider: 'eccc', fetch: fetchEcccAlerts },
  { provider: 'brightsky', fetch: fetchBrightSkyAlerts },
  { provider: 'metno', fetch: fetchMetnoAlerts },
] as const;

function key(query: AlertsQuery): string {
  const language = query.provider === 'metno' ? `,${metnoLanguage(query.language)}` : '';
  return `${query.provider},${placeKey(query)}${language}`;
}

/** The warnings that one provider lists for a place. They are never shown stale. */
export const issuedAlerts = defineDataset<AlertsQuery, IssuedAlert[]>({
  name: 'alerts',
  schema: z.array(issuedAlertSchema),
  key,
  freshMs: 5 * MINUTE_MS,
  staleUpToMs: 0,
  mayBeUncovered: true,
  sources: SOURCES.map((source) => ({
    ...source,
    covers: ({ provider }: AlertsQuery) => provider === source.provider,
  })),
});

/** Kansas City, Toronto, Berlin and Oslo. */
export const alertsProbe = defineProbe(
  issuedAlerts,
  { provider: 'nws', lat: 39.1, lon: -94.58, language: 'en' },
  { provider: 'eccc', lat: 43.7, lon: -79.42, language: 'en' },
  { provider: 'brightsky', lat: 52.52, lon: 13.41, language: 'en' },
  { provider: 'metno', lat: 59.91, lon: 10.75, language: 'en' },
);
