/** The API also takes `imperial`, which is `us`. */
export const UNIT_SYSTEMS = ['metric', 'us', 'uk', 'si'] as const;

export type Units = (typeof UNIT_SYSTEMS)[number];

export interface Unit {
  /** The value in this unit is the metric one times `factor`, plus `offset`. */
  factor: number;
  offset?: number;
  /** Its name for `Intl.NumberFormat`, which translates it, or else a symbol for all languages. */
  name: { intl: string } | { symbol: string };
  /** The most decimals that are worth showing. */
  decimals: number;
}

const KM_PER_MILE = 1.609344;
const MM_PER_INCH = 25.4;
const METRES_PER_FOOT = 0.3048;
const HPA_PER_INCH_OF_MERCURY = 33.8639;

function intlUnit(intl: string, factor: number, decimals: number): Unit {
  return { factor, name: { intl }, decimals };
}

const MPH = intlUnit('mile-per-hour', 1 / KM_PER_MILE, 0);
const MILES = intlUnit('mile', 1 / KM_PER_MILE, 0);

/** Each quantity's metric unit, in which all data is kept, and the systems that have another. */
const QUANTITIES = {
  temperature: {
    metric: { factor: 1, name: { symbol: '°C' }, decimals: 0 },
    us: { factor: 1.8, offset: 32, name: { symbol: '°F' }, decimals: 0 },
  },
  temperatureChange: {
    metric: { factor: 1, name: { symbol: '°C' }, decimals: 1 },
    us: { factor: 1.8, name: { symbol: '°F' }, decimals: 1 },
  },
  wind: {
    metric: intlUnit('kilometer-per-hour', 1, 0),
    us: MPH,
    uk: MPH,
    si: intlUnit('meter-per-second', 1 / 3.6, 0),
  },
  precipitation: { metric: intlUnit('millimeter', 1, 1), us: intlUnit('inch', 1 / MM_PER_INCH, 2) },
  precipitationRate: {
    metric: intlUnit('millimeter-per-hour', 1, 1),
    us: intlUnit('inch-per-hour', 1 / MM_PER_INCH, 2),
  },
  distance: { metric: intlUnit('kilometer', 1, 0), us: MILES, uk: MILES },
  height: { metric: intlUnit('meter', 1, 1), us: intlUnit('foot', 1 / METRES_PER_FOOT, 1) },
  pressure: {
    metric: { factor: 1, name: { symbol: 'hPa' }, decimals: 0 },
    us: { factor: 1 / HPA_PER_INCH_OF_MERCURY, name: { symbol: 'inHg' }, decimals: 2 },
  },
} satisfies Record<string, { metric: Unit } & Partial<Record<Units, Unit>>>;

export type Quantity = keyof typeof QUANTITIES;

export function unitOf(quantity: Quantity, units: Units): Unit {
  const systems: { metric: Unit } & Partial<Record<Units, Unit>> = QUANTITIES[quantity];
  return systems[units] ?? systems.metric;
}

/** Halves round away from zero, and −0 is 0. */
export function round(value: number, decimals = 0): number {
  const factor = 10 ** decimals;
  return (Math.sign(value) * Math.round(Math.abs(value) * factor)) / factor || 0;
}

/** Enough to lose the noise of a conversion, so that 70.5 °F comes back as 70.5. */
const EXACT_DECIMALS = 8;

/** A metric value in `units`, rounded to `decimals` if they are given. */
export function toUnits(quantity: Quantity, value: number, units: Units, decimals?: number): number;
export function toUnits(
  quantity: Quantity,
  value: number | null,
  units: Units,
  decimals?: number,
): number | null;
export function toUnits(
  quantity: Quantity,
  value: number | null,
  units: Units,
  decimals = EXACT_DECIMALS,
): number | null {
  if (value === null) return null;
  const { factor, offset = 0 } = unitOf(quantity, units);
  return round(round(value * factor + offset, EXACT_DECIMALS), decimals);
}

export function toMetric(quantity: Quantity, value: number, units: Units): number;
export function toMetric(quantity: Quantity, value: number | null, units: Units): number | null;
export function toMetric(quantity: Quantity, value: number | null, units: Units): number | null {
  if (value === null) return null;
  const { factor, offset = 0 } = unitOf(quantity, units);
  return (value - offset) / factor;
}
