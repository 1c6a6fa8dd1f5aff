import { loadAlerts } from '../alerts/load.ts';
import type { AlertsOrUnknown } from '../alerts/model.ts';
import type { Detail } from '../details/field.ts';
import { addDetails, type Readings, readingsOf } from '../details/readings.ts';
import type { SceneryChoice } from '../fields/scenery.ts';
import { placeOf } from '../fields/place.ts';
import type { ForecastDay } from '../forecast/fields.ts';
import { comingDays } from '../forecast/model.ts';
import type { Dependencies, Loaded, Spec } from '../kind.ts';
import { comingHours, nextMoveOfNow } from '../meteogram/load.ts';
import type { Meteogram } from '../meteogram/model.ts';
import { loadLiveMoment, type Moment } from '../moment.ts';
import { MISSING_PART_RETRY_MS, unlessUnavailable } from '../optional.ts';
import { hourlyForecast } from '../../weather/index.ts';

export const DEFAULT_DAYS = 5;
export const HOURS = 24;
export const DEFAULT_DETAILS: readonly Detail[] = ['feels_like', 'wind', 'humidity', 'uv', 'sun'];

/** The weather is not held up longer by a slow issuer. Its answer serves the next load. */
const ALERTS_WAIT_MS = 1500;
const ALERTS_RETRY_MS = 15_000;

export interface BoardSpec extends SceneryChoice {
  days?: number;
  details?: Detail[];
}

export interface Board {
  moment: Moment;
  readings: Readings;
  details: readonly Detail[];
  /** Absent while the hourly forecast is unavailable. */
  hours?: Meteogram;
  /** From the place's today. */
  days: readonly ForecastDay[];
  alerts: AlertsOrUnknown;
}

/** The present and the days are a card's call. A board can do without all else. */
export async function load(
  spec: Spec<BoardSpec>,
  dependencies: Dependencies,
): Promise<Loaded<Board>> {
  const { weather, clock } = dependencies;
  const { days = DEFAULT_DAYS, details = DEFAULT_DETAILS } = spec;
  const place = placeOf(spec);
  const present = loadLiveMoment(
    spec,
    place,
    dependencies,
    (moment, report): Omit<Board, 'alerts'> => {
      return { moment, readings: readingsOf(report), details, days: comingDays(report, days) };
    },
  );
  const [loaded, forecast, answer] = await Promise.all([
    addDetails(present, details, place, dependencies),
    unlessUnavailable(weather.load(hourlyForecast, place)),
    unlessUnavailable(loadAlerts(spec, dependencies, ALERTS_WAIT_MS)),
  ]);

  const now = clock.now();
  const { model, sources = [], changesAt = Infinity } = loaded;
  const hours = forecast && comingHours(forecast.data, { place, now, hours: HOURS });
  const alerts: Loaded<AlertsOrUnknown> = answer ?? {
    model: { status: 'unavailable' },
    changesAt: now + ALERTS_RETRY_MS,
  };
  const hoursChangeAt = hours ? nextMoveOfNow(now) : now + MISSING_PART_RETRY_MS;
  return {
    ...loaded,
    model: { ...model, hours, alerts: alerts.model },
    sources: [...sources, ...(forecast && hours ? [forecast] : []), ...(alerts.sources ?? [])],
    changesAt: Math.min(changesAt, hoursChangeAt, alerts.changesAt ?? Infinity),
    expiresAt: alerts.expiresAt,
  };
}
