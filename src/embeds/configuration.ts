import type { Draft } from './request/read.ts';

/**
 * The part of a request that counts against an account's quota, as a mint body.
 * Its JSON identifies stored configurations, so the order of its fields is fixed.
 */
export function configurationOf(draft: Draft): object {
  const { kind, code, night, theme, city, temperature, description, place, days } = draft;
  const daily = draft.daily?.map((day) => ({
    date: day.date,
    code: day.code,
    high: day.high,
    low: day.low,
    precipitation_probability: day.precipitationProbability,
  }));
  return { kind, code, night, theme, city, temperature, description, place, days, daily };
}
