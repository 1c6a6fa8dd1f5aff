import { mean } from '../../core/numbers.ts';
import { round } from '../../core/units.ts';
import { type ForecastChanges, type Lead, LEADS, PAST_DAYS } from './dataset.ts';

/** Steps of the golden ratio spread evenly over 0 to 1 without repeating. */
const GOLDEN_RATIO = 0.618034;

function sampleLead(days: number): Lead {
  const typical = 0.5 + 0.27 * days;
  const byDay = Array.from({ length: PAST_DAYS }, (_, day) => {
    const share = ((day + 1) * GOLDEN_RATIO + days * 0.37) % 1;
    // Most days change a little, and a few a lot.
    return round(typical * (0.3 + 0.85 * (-Math.log(1 - share * 0.98)) ** 0.75), 2);
  });
  return { days, temperature: mean(byDay), byDay, precipitation: round(0.6 + 0.3 * days, 1) };
}

export function usual(): ForecastChanges {
  return { timeZone: 'Europe/Prague', leads: LEADS.map(sampleLead) };
}

export function missing(): ForecastChanges {
  const { timeZone, leads } = usual();
  const nothing = { temperature: null, byDay: [], precipitation: null };
  return {
    timeZone,
    leads: leads.map((lead) => (lead.days % 4 === 1 ? { ...lead, ...nothing } : lead)),
  };
}
