import { wallTime } from '../../core/time.ts';
import type { Heading } from '../../graphics/content.ts';
import { capitalize } from '../../languages/capitalize.ts';
import type { Locale } from '../../languages/locale.ts';
import { sayFrom, sayPeriod, sayUntil } from '../../languages/periods.ts';
import { type Alert, type Alerts, type AlertsOrUnknown, type CheckedAlerts } from './model.ts';
import { hasBegun } from './model.ts';

export function nameOf({ event, headline }: Alert, locale: Locale): string {
  return event ?? headline ?? locale.say('alerts.unnamed');
}

/** Some issuers write their events in lower case, which a title does not start with. */
export function asTitle(text: string, { lang }: Locale): string {
  return capitalize(text, lang);
}

/** Empty for a warning in force that names no end. */
export function sayWhen(alert: Alert, { now, timeZone }: CheckedAlerts, locale: Locale): string {
  const { start, end } = alert;
  // A weekday stays true in a cache over midnight, where "tomorrow" does not.
  const view = { timeZone, reference: now, isNow: false };
  if (start === null || hasBegun(alert, now))
    return end === null ? '' : sayUntil(end, view, locale);
  return end === null ? sayFrom(start, view, locale) : sayPeriod({ start, end }, view, locale);
}

export function sayIssued(
  { issuedAt }: Alert,
  { timeZone }: CheckedAlerts,
  locale: Locale,
): string {
  if (issuedAt === null) return '';
  const weekday = locale.weekday(wallTime(issuedAt, timeZone).date);
  return locale.say('alerts.issued', { weekday, time: locale.time(issuedAt, timeZone) });
}

export function sayChecked({ checkedAt, timeZone }: CheckedAlerts, locale: Locale): string {
  return locale.say('common.asOf', { time: locale.time(checkedAt, timeZone) });
}

export function sayAlert(alert: Alert, model: CheckedAlerts, locale: Locale): string {
  const [event, period] = [nameOf(alert, locale), sayWhen(alert, model, locale)];
  return period ? locale.say('alerts.timed', { event, period }) : event;
}

export function summarize(model: AlertsOrUnknown, locale: Locale): string {
  if (model.status === 'not_covered') return locale.say('alerts.notCovered');
  if (model.status === 'unavailable') return locale.say('alerts.unavailable');
  const [worst, ...others] = model.alerts;
  if (!worst)
    return locale.say('alerts.none', { time: locale.time(model.checkedAt, model.timeZone) });
  const more = others.length > 0 && locale.say('alerts.more', { count: others.length });
  return [sayAlert(worst, model, locale), more].filter(Boolean).join(' · ');
}

export function heading(model: Alerts, locale: Locale): Partial<Heading> {
  if (model.status !== 'ok') return {};
  const [worst] = model.alerts;
  if (!worst) return {};
  const count = locale.say('alerts.count', { count: model.alerts.length });
  return {
    title: asTitle(sayAlert(worst, model, locale), locale),
    detail: `${count} · ${sayChecked(model, locale)}`,
  };
}
