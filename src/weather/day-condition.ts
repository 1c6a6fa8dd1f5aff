import { traitsOf } from '../conditions/codes.ts';

export interface Hour {
  /** 0–23, on the place's clocks. */
  hour: number;
  code: number | null;
}

/** By the clock, not the sun, so that a polar night has a daytime too. */
const DAYTIME = { from: 7, to: 19 };

const WET_HOURS_NEEDED = 2;
const WET_WEIGHT_NEEDED = 2;

const INTENSITY_WEIGHTS = { light: 1, moderate: 2, heavy: 3 };
const HAZARD_WEIGHT = 4;

/** Codes 0–3 are also the steps of cloud cover. */
const COVER_CODES = { clear: 0, few: 1, partly: 2, overcast: 3 };

/** How much an hour of this weather marks its day. A dry hour does not. */
function wetWeight(code: number): number {
  const { precipitation, lightning } = traitsOf(code);
  if (!precipitation) return 0;
  if (lightning || precipitation.freezing) return HAZARD_WEIGHT;
  const weight = INTENSITY_WEIGHTS[precipitation.intensity];
  return precipitation.forms.every((form) => form === 'drizzle') ? weight / 2 : weight;
}

function wetKind(code: number): string {
  const { precipitation, lightning } = traitsOf(code);
  if (lightning) return 'thunder';
  if (precipitation?.freezing) return 'freezing';
  const liquid = precipitation?.forms.every((form) => form === 'rain' || form === 'drizzle');
  return liquid ? 'liquid' : 'solid';
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The group of codes that weighs most. */
function heaviest(
  codes: readonly number[],
  groupOf: (code: number) => unknown,
  weightOf: (code: number) => number,
): number[] {
  const groups = [...new Set(codes.map(groupOf))].map((group) =>
    codes.filter((code) => groupOf(code) === group),
  );
  return groups.sort((a, b) => sum(b.map(weightOf)) - sum(a.map(weightOf)))[0] ?? [];
}

function wetCondition(codes: readonly number[]): number | undefined {
  const wet = codes.filter((code) => wetWeight(code) > 0);
  const marked = wet.length >= WET_HOURS_NEEDED && sum(wet.map(wetWeight)) >= WET_WEIGHT_NEEDED;
  if (!marked && wet.length * 2 < codes.length) return undefined;
  return heaviest(heaviest(wet, wetKind, wetWeight), Number, wetWeight)[0];
}

/** Fog, haze and the like name a day when they fill half of it. */
function lastingCondition(codes: readonly number[]): number | undefined {
  const others = codes.filter((code) => code > COVER_CODES.overcast && wetWeight(code) === 0);
  return others.length * 2 >= codes.length ? heaviest(others, Number, () => 1)[0] : undefined;
}

function meanCover(codes: readonly number[]): number {
  return Math.round(sum(codes.map((code) => COVER_CODES[traitsOf(code).cover])) / codes.length);
}

function knownCodes(hours: readonly Hour[]): number[] {
  return hours.flatMap(({ code }) => code ?? []);
}

/** The code that sums up one day's daytime, or its other hours when no daytime hour is known. */
export function dayCondition(hours: readonly Hour[]): number | null {
  const daytime = knownCodes(hours.filter(({ hour }) => hour >= DAYTIME.from && hour < DAYTIME.to));
  const codes = daytime.length > 0 ? daytime : knownCodes(hours);
  if (codes.length === 0) return null;
  return wetCondition(codes) ?? lastingCondition(codes) ?? meanCover(codes);
}
