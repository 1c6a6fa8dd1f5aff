import { z } from 'zod';
import { isoInZone } from '../../core/time.ts';
import type { Locale } from '../../languages/locale.ts';
import { ALERT_COLORS, SEVERITIES } from '../../weather/alerts/index.ts';
import { isoTime } from '../fields/types.ts';
import { type CheckedAlerts, hasBegun } from './model.ts';
import { nameOf } from './words.ts';

export const alertsData = z.array(
  z.strictObject({
    event: z.string().describe('The issuer’s name for it.'),
    severity: z.enum(SEVERITIES),
    color: z.enum(ALERT_COLORS).nullable().describe('The level, in Canada and Norway.'),
    in_force: z.boolean().describe('False while it has yet to begin.'),
    starts_at: isoTime.nullable(),
    ends_at: isoTime.nullable(),
    issuer: z.string(),
    issued_at: isoTime.nullable(),
    headline: z.string().nullable(),
    description: z.string().nullable().describe('The issuer’s text, whole. Escape it in a page.'),
    instruction: z.string().nullable(),
  }),
);

export function alertsDataOf(
  { alerts, now, timeZone }: CheckedAlerts,
  locale: Locale,
): z.output<typeof alertsData> {
  const iso = (time: number | null): string | null =>
    time === null ? null : isoInZone(time, timeZone);
  return alerts.map((alert) => ({
    event: nameOf(alert, locale),
    severity: alert.severity,
    color: alert.color,
    in_force: hasBegun(alert, now),
    starts_at: iso(alert.start),
    ends_at: iso(alert.end),
    issuer: alert.issuer,
    issued_at: iso(alert.issuedAt),
    headline: alert.headline,
    description: alert.description,
    instruction: alert.instruction,
  }));
}
