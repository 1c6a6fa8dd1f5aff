import { none, usual as usualAlerts } from '../alerts/sample.ts';
import { MISSING_READINGS, SAMPLE_READINGS } from '../details/readings.ts';
import { sampleDays } from '../forecast/sample.ts';
import type { Spec } from '../kind.ts';
import { sampleHours } from '../meteogram/sample.ts';
import { namedMoment } from '../moment.ts';
import { type Board, type BoardSpec, DEFAULT_DAYS, DEFAULT_DETAILS, HOURS } from './model.ts';

const TODAY = { code: 63, high: 18, low: 8, precipitationProbability: 90 };

export function usual(spec: Spec<BoardSpec>): Board {
  const { days = DEFAULT_DAYS, details = DEFAULT_DETAILS } = spec;
  return {
    moment: namedMoment(spec),
    readings: {
      ...SAMPLE_READINGS,
      high: TODAY.high,
      low: TODAY.low,
      temperature: 11,
      feelsLike: 9,
    },
    details,
    hours: sampleHours(HOURS),
    days: sampleDays(days).map((day, index) => (index === 0 ? { ...day, ...TODAY } : day)),
    alerts: none(),
  };
}

export function missing(spec: Spec<BoardSpec>): Board {
  const board = usual(spec);
  const nothing = { code: null, high: null, low: null, precipitationProbability: null };
  const days = board.days.map((day, index) => (index % 2 ? { ...day, ...nothing } : day));
  return {
    ...board,
    readings: MISSING_READINGS,
    hours: undefined,
    days,
    alerts: { status: 'unavailable' },
  };
}

export function stormyNight(spec: Spec<BoardSpec>): Board {
  const board = usual(spec);
  return { ...board, moment: { ...board.moment, code: 95, night: true }, alerts: usualAlerts() };
}
