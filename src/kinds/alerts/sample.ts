import { HOUR_MS } from '../../core/time.ts';
import type { Alert, Alerts, CheckedAlerts } from './model.ts';

const NOW = Date.parse('2026-04-13T08:30+02:00');
const at = (hours: number): number => NOW + hours * HOUR_MS;

const STORM: Alert = {
  event: 'Severe thunderstorms',
  headline: null,
  description:
    'Thunderstorms with gusts of up to 100 km/h, hail and 30 mm of rain in an hour are expected.',
  instruction: 'Stay indoors, keep away from trees, and secure what may blow away.',
  severity: 'severe',
  color: null,
  issuer: 'Sample service',
  issuedAt: at(-1.2),
  start: at(6.5),
  end: at(12.5),
};

const WIND: Alert = {
  ...STORM,
  event: 'Strong wind',
  description: 'Gusts of 55 to 65 km/h from the south-west.',
  instruction: null,
  severity: 'minor',
  start: at(-2.5),
  end: at(21.5),
};

function checked(alerts: Alert[]): CheckedAlerts {
  return { status: 'ok', alerts, checkedAt: NOW, now: NOW, timeZone: 'Europe/Berlin' };
}

export function usual(): Alerts {
  return checked([STORM, WIND]);
}

export function missing(): Alerts {
  const words = { event: null, description: null, instruction: null };
  return checked([
    { ...STORM, ...words, severity: 'unknown', issuedAt: null, start: null, end: null },
  ]);
}

export function many(): Alerts {
  return checked([
    { ...STORM, event: 'Hurricane-force wind', severity: 'extreme', start: at(-1) },
    { ...STORM, color: 'orange' },
    { ...WIND, event: 'Persistent rain', severity: 'moderate', start: at(30), end: at(75) },
    WIND,
    { ...WIND, event: 'Frost', start: at(40), end: null },
    { ...WIND, event: 'Air quality', severity: 'unknown' },
  ]);
}

export function none(): Alerts {
  return checked([]);
}

export function notCovered(): Alerts {
  return { status: 'not_covered' };
}
