import { SIGN_SCOPE, WIDGETS_SCOPE } from '../../accounts/caller.ts';
import type { EmbedConfig } from '../../accounts/schemas.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../accounts/time.ts';
import { conditionName } from '../../languages/index.ts';
import type { WeatherLabels } from '../../kinds/fields/labels.ts';
import { findKind } from '../../kinds/index.ts';
import type { Draft } from '../../kinds/kind.ts';
import type { MomentSpec } from '../../kinds/moment.ts';
import { artUrl, THEMES } from '../../site/art-files.ts';

export const SCOPE_LABELS: Record<string, string> = {
  [SIGN_SCOPE]: 'mint signed URLs',
  [WIDGETS_SCOPE]: 'manage your widgets',
};

/** Stands in for live weather, which a thumbnail does not ask a provider for. */
const PARTLY_CLOUDY = 2;

/** In order: most browsers also name those further down. */
const BROWSERS = [
  ['Edge', /Edg\w*\//],
  ['Opera', /OPR\//],
  ['Firefox', /Firefox\/|FxiOS\//],
  ['Chrome', /Chrome\/|CriOS\//],
  ['Safari', /Safari\//],
] as const;
const SYSTEMS = [
  ['Android', /Android/],
  ['iOS', /iPhone|iPad/],
  ['Windows', /Windows/],
  ['macOS', /Mac OS X/],
  ['ChromeOS', /CrOS/],
  ['Linux', /Linux/],
] as const;

export function deviceName(userAgent: string): string {
  const [browser] = BROWSERS.find(([, sign]) => sign.test(userAgent)) ?? [];
  const [system] = SYSTEMS.find(([, sign]) => sign.test(userAgent)) ?? [];
  const program = browser ?? /^[\w.-]{1,30}/.exec(userAgent)?.[0] ?? 'An unnamed program';
  return system ? `${program} on ${system}` : program;
}

export function formatDate(instant: string | number, style: 'year' | 'no-year' = 'year'): string {
  const year = style === 'year' ? 'numeric' : undefined;
  const format = { day: 'numeric', month: 'short', year, timeZone: 'UTC' } as const;
  return new Date(instant).toLocaleDateString('en-GB', format);
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatAgo(instant: string | number, now: number): string {
  const past = now - new Date(instant).getTime();
  if (past < MINUTE_MS) return 'just now';
  if (past < HOUR_MS) return `${formatCount(Math.floor(past / MINUTE_MS), 'minute')} ago`;
  if (past < DAY_MS) return `${formatCount(Math.floor(past / HOUR_MS), 'hour')} ago`;
  return `on ${formatDate(instant)}`;
}

/** "2 of 3", or just "2" when the quota is off. */
export function formatQuota(used: number, quota: number): string {
  return quota === Infinity ? String(used) : `${used} of ${quota}`;
}

export interface ConfigSummary {
  thumbnail: string;
  title: string;
  /** Each may be a user's text in any direction. */
  facts: string[];
}

export function summaryOf(config: EmbedConfig): ConfigSummary {
  const { kind, code, night, theme, place, daily, ...labels } = config.spec as unknown as Draft<
    MomentSpec & WeatherLabels & { daily?: { code: number | null }[] }
  >;
  const placeName = typeof place === 'object' ? `${place.lat}, ${place.lon}` : place;
  const weather = code === undefined ? undefined : conditionName(code, 'en');
  const origin = place === undefined ? 'Your own data' : 'Live weather';
  const source = daily ? formatCount(daily.length, 'day') : (weather ?? origin);
  const [title = '', ...rest] = [labels.city, placeName, labels.description || source].filter(
    Boolean,
  );
  const temperature =
    typeof labels.temperature === 'number' ? `${labels.temperature}°` : labels.temperature;
  const facts = [temperature, ...rest, kind, theme.replaceAll('_', ' '), night && 'night'];
  const declared = findKind(kind);
  const subject = {
    theme: THEMES.includes(theme) ? theme : (THEMES[0] ?? ''),
    drawing: declared && 'drawing' in declared ? declared.drawing : 'icon',
    code: code ?? daily?.[0]?.code ?? PARTLY_CLOUDY,
    night: night ?? false,
  } as const;
  return {
    thumbnail: artUrl(subject, { motion: false }),
    title,
    facts: facts.filter((fact): fact is string => Boolean(fact)),
  };
}
