import { createPhrasebook } from '../languages/index.ts';
import type { Clock } from '../core/clock.ts';
import type { Units } from '../core/units.ts';
import type { ForecastDay, Graphic } from '../graphics/graphic.ts';
import { DASH } from '../graphics/text/locale.ts';
import { weatherUnavailable, type Report, type Weather } from '../weather/index.ts';
import { DEFAULT_FORECAST_DAYS, type Spec } from './spec.ts';

const KMH_PER_WIND_UNIT: Readonly<Record<Units, number>> = {
  metric: 1,
  us: 1.609344,
  uk: 1.609344,
  si: 3.6,
};

export interface LiveGraphic {
  graphic: Graphic;
  /** Epoch milliseconds. */
  freshUntil: number;
}

function degrees(celsius: number | null | undefined, units: Units): number | null {
  if (typeof celsius !== 'number') return null;
  return units === 'us' ? celsius * 1.8 + 32 : celsius;
}

function windSpeed(kmh: number | null, units: Units): number | null {
  return kmh === null ? null : kmh / KMH_PER_WIND_UNIT[units];
}

function forecastDays(report: Report, spec: Spec): ForecastDay[] {
  const days = report.days.slice(0, spec.days ?? DEFAULT_FORECAST_DAYS);
  // MET Norway has no chance of precipitation for most of the world: no row beats a row of dashes.
  const hasChances = days.some((day) => day.precipitationProbability !== null);
  return days.map(({ date, code, high, low, precipitationProbability }) => ({
    date,
    code,
    high: degrees(high, spec.units),
    low: degrees(low, spec.units),
    ...(hasChances && { precipitationProbability }),
  }));
}

function staleNote({ stale, current, timeZone }: Report, lang: string): string | undefined {
  if (!stale) return undefined;
  const format = new Intl.DateTimeFormat([lang, 'en'], { timeStyle: 'short', timeZone });
  // Not every font has the narrow spaces that some locales put before "PM".
  return createPhrasebook(lang)('common.asOf', {
    time: format.format(current.time).replace(/\s/g, ' '),
  });
}

/** Nothing, when the report lacks what this kind is made of. */
function graphicOf(spec: Spec, report: Report): Graphic | undefined {
  const { kind, theme, format, width, height, motion, lang, units } = spec;
  const source = { credit: report.credit, note: staleNote(report, lang) };
  const common = { theme, format, width, height, motion, lang, units, ...source };
  const { temperature, description } = spec;
  const labels = { city: spec.city ?? spec.place?.name, temperature, description };

  if (kind === 'forecast') {
    const days = forecastDays(report, spec);
    return days.length > 0 ? { kind, ...common, ...labels, days } : undefined;
  }

  const { current } = report;
  if (current.code === null) return undefined;
  const picture = { ...common, code: current.code, night: spec.night ?? report.night };
  if (kind !== 'card') return { kind, ...picture };

  const [today] = report.days;
  return {
    kind,
    ...picture,
    ...labels,
    temperature: temperature ?? degrees(current.temperature, units) ?? DASH,
    details: {
      high: degrees(today?.high, units),
      low: degrees(today?.low, units),
      wind: windSpeed(current.wind, units),
    },
  };
}

/** The graphic of a spec with a `place`, as of now. Rejects with `weather_unavailable`. */
export async function liveGraphic(
  spec: Spec,
  { weather, clock }: { weather: Weather; clock: Clock },
): Promise<LiveGraphic> {
  if (!spec.place) throw new TypeError('A live graphic needs a place.');
  const report = await weather.report(spec.place);
  const graphic = graphicOf(spec, report);
  if (!graphic) throw weatherUnavailable(report.freshUntil, clock);
  return { graphic, freshUntil: report.freshUntil };
}
