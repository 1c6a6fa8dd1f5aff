import { ALERT_COLORS, type AlertWords } from '../../weather/alerts/index.ts';
import { type IssuedAlert, SEVERITIES } from '../../weather/alerts/index.ts';

export type Alert = Omit<IssuedAlert, 'words'> & AlertWords;

/** What an issuer answered. */
export interface CheckedAlerts {
  status: 'ok';
  /** In force or yet to begin, the worst first. */
  alerts: readonly Alert[];
  checkedAt: number;
  /** The check, or the latest start or end since then. */
  now: number;
  timeZone: string;
}

export type Alerts = CheckedAlerts | { status: 'not_covered' };

/** A board goes on without its warnings. */
export type AlertsOrUnknown = Alerts | { status: 'unavailable' };

/** The issuer's name for how bad it is. */
export type Level = NonNullable<Alert['color']> | Alert['severity'];

export function levelOf({ color, severity }: Alert): Level {
  return color ?? severity;
}

/** The step on the issuer's scale, from 1, or 0 for a warning that is not rated. */
export function stepOf({ color, severity }: Alert): { step: number; steps: number } {
  if (color) return { step: ALERT_COLORS.indexOf(color) + 1, steps: ALERT_COLORS.length };
  return { step: SEVERITIES.indexOf(severity), steps: SEVERITIES.length - 1 };
}

export function hasBegun({ start }: Alert, now: number): boolean {
  return start === null || start <= now;
}

function inLanguage({ words, ...alert }: IssuedAlert, language: string): Alert {
  const versions = [words[language], ...Object.values(words)];
  const pick = (part: keyof AlertWords): string | null =>
    versions.find((version) => version?.[part])?.[part] ?? null;
  return {
    ...alert,
    event: pick('event'),
    headline: pick('headline'),
    description: pick('description'),
    instruction: pick('instruction'),
  };
}

/** Those that have not ended, once each: the worst first, then the soonest, then the newest. */
export function listAlerts(issued: readonly IssuedAlert[], language: string, now: number): Alert[] {
  const alerts = issued
    .filter(({ end }) => end === null || end > now)
    .map((alert) => inLanguage(alert, language));
  // Canada lists a warning once for each of its areas.
  const distinct = new Map(alerts.map((alert) => [JSON.stringify(alert), alert]));
  const weight = (alert: Alert): number => stepOf(alert).step / stepOf(alert).steps;
  const begins = ({ start }: Alert): number => Math.max(now, start ?? now);
  return [...distinct.values()].sort(
    (a, b) =>
      weight(b) - weight(a) || begins(a) - begins(b) || (b.issuedAt ?? 0) - (a.issuedAt ?? 0),
  );
}
