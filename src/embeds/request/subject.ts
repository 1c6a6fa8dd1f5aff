import { resolveCondition } from '../../conditions/vocabularies/index.ts';
import { invalidRequest, isApiError, type Warning } from '../../core/errors.ts';
import type { ForecastDay } from '../../graphics/graphic.ts';
import { roundedPlace } from '../../weather/outlook.ts';
import { DEFAULT_FORECAST_DAYS, type Spec, type SpecPlace } from '../spec.ts';
import type { DayBody, MintBody } from './schema.ts';

/** Which weather a spec shows. A place that was asked for by name is still to be looked up. */
export type Subject = Pick<Spec, 'code' | 'night' | 'days' | 'daily'> & {
  place?: SpecPlace | string;
};

const SOURCES = ['code', 'condition', 'place', 'daily'] as const;

function contradiction(first: string, second: string): Error {
  return invalidRequest(`"${first}" and "${second}" contradict each other. Send one.`, second);
}

function readCondition(
  text: string,
  field: string,
  warnings: Warning[],
): { code: number; night?: boolean } {
  try {
    const { approximation: message, ...condition } = resolveCondition(text);
    if (message) warnings.push({ code: 'approximate_condition', field, message });
    return condition;
  } catch (error) {
    throw isApiError(error) ? invalidRequest(error.message, field) : error;
  }
}

function readDay(day: DayBody, field: string, warnings: Warning[]): ForecastDay {
  const { date, code = null, condition, high = null, low = null } = day;
  if (code !== null && condition !== undefined) {
    throw contradiction(`${field}.code`, `${field}.condition`);
  }
  if (day.code === undefined && condition === undefined) {
    const message = `"${field}.code" is missing. Send it or "condition"; null shows a dash.`;
    throw invalidRequest(message, `${field}.code`);
  }
  if (high !== null && low !== null && high < low) {
    throw invalidRequest(`"${field}" has a high of ${high}, under its low of ${low}.`, field);
  }
  const named = condition !== undefined && readCondition(condition, `${field}.condition`, warnings);
  const chance = day.precipitation_probability ?? undefined;
  return {
    date,
    code: named ? named.code : code,
    high,
    low,
    ...(chance !== undefined && { precipitationProbability: chance }),
  };
}

function readPlace(place: SpecPlace | string): SpecPlace | string {
  return typeof place === 'string' ? place : roundedPlace(place);
}

function forecastSubject(body: MintBody, warnings: Warning[]): Subject {
  if (body.place !== undefined) {
    return { place: readPlace(body.place), days: body.days ?? DEFAULT_FORECAST_DAYS };
  }
  if (body.daily) {
    return { daily: body.daily.map((day, index) => readDay(day, `daily[${index}]`, warnings)) };
  }
  throw invalidRequest('A forecast needs "place" or "daily", not a single code.', 'place');
}

function momentSubject(body: MintBody, warnings: Warning[]): Subject {
  const { code, condition, place, night } = body;
  if (code !== undefined) return { code, night: night ?? false };
  if (place !== undefined) return { place: readPlace(place), night };
  if (condition !== undefined) {
    const named = readCondition(condition, 'condition', warnings);
    return { code: named.code, night: night ?? named.night ?? false };
  }
  if (body.daily) throw invalidRequest('"daily" is for the kind "forecast" only.', 'daily');
  throw invalidRequest('Send "code" (0–99), or "condition" or "place" in its stead.', 'code');
}

export function readSubject(body: MintBody, warnings: Warning[]): Subject {
  const [first, second] = SOURCES.filter((field) => body[field] !== undefined);
  if (first && second) throw contradiction(first, second);
  return body.kind === 'forecast' ? forecastSubject(body, warnings) : momentSubject(body, warnings);
}
