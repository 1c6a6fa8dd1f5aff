import { toMetric } from '../../core/units.ts';
import type { Report } from '../../weather/index.ts';
import { weatherUnavailable } from '../../weather/index.ts';
import { toMetricLabel, type WeatherLabels } from '../fields/labels.ts';
import type { Dependencies, Loaded, Place, Spec } from '../kind.ts';
import { sourceOf } from '../moment.ts';
import { DEFAULT_DAYS, type ForecastDay, type ForecastSpec } from './fields.ts';

export interface Forecast extends WeatherLabels {
  city?: string;
  /** In °C. */
  days: readonly ForecastDay[];
}

export function countDays({ daily, days = DEFAULT_DAYS }: ForecastSpec): number {
  return daily?.length ?? days;
}

export function forecastOf(spec: Spec<ForecastSpec>, days: readonly ForecastDay[]): Forecast {
  const { city = spec.place?.name, description } = spec;
  return { city, temperature: toMetricLabel(spec.temperature, spec.units), description, days };
}

/** The first days of a place's forecast. */
export function comingDays(report: Report, count: number): ForecastDay[] {
  const days = report.days.slice(0, count);
  // MET Norway has no chance of precipitation for most of the world: no row beats a row of dashes.
  const hasChances = days.some((day) => day.precipitationProbability !== null);
  return days.map(({ date, code, high, low, precipitationProbability }) => {
    return { date, code, high, low, ...(hasChances && { precipitationProbability }) };
  });
}

async function loadLive(
  spec: Spec<ForecastSpec>,
  place: Place,
  { weather, clock }: Dependencies,
): Promise<Loaded<Forecast>> {
  const report = await weather.report(place);
  const days = comingDays(report, countDays(spec));
  if (days.length === 0) throw weatherUnavailable(report.freshUntil, clock);
  return { model: forecastOf(spec, days), sources: [sourceOf(report)], timeZone: report.timeZone };
}

export function load(
  spec: Spec<ForecastSpec>,
  dependencies: Dependencies,
): Loaded<Forecast> | Promise<Loaded<Forecast>> {
  if (spec.place) return loadLive(spec, spec.place, dependencies);
  const days = (spec.daily ?? []).map((day) => ({
    ...day,
    high: toMetric('temperature', day.high, spec.units),
    low: toMetric('temperature', day.low, spec.units),
  }));
  return { model: forecastOf(spec, days) };
}
