import { memoize, once } from '../core/memoize.ts';
import { type Quantity, round, toUnits, unitOf, type Units } from '../core/units.ts';

/** Stands for a missing value. */
export const DASH = '–';
const MINUS = '−';

/** How a language writes numbers. A measured value is given in metric units and shown in `units`. */
export interface NumberFormats {
  /** A plain number with at most `decimals` decimals, such as `−2.5`. */
  number(value: number | null, decimals?: number): string;
  percent(value: number | null): string;
  /** Such as `−3°`. */
  degrees(celsius: number | null): string;
  /** Such as `14 km/h`. Unless `decimals` is given, it has as many as suit its unit and its size. */
  measure(quantity: Quantity, value: number | null, decimals?: number): string;
  /** The same without its unit. */
  amount(quantity: Quantity, value: number | null, decimals?: number): string;
  /** Such as `km/h`. */
  unit(quantity: Quantity): string;
}

/** From this size on, decimals are noise: 0.4 mm, but 14 mm. */
const WHOLE_FROM = 10;

/** `choices` are the language tags to try, as Intl takes them. */
export function createNumberFormats(choices: readonly string[], units: Units): NumberFormats {
  const createFormat = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(choices, { maximumFractionDigits: 0, useGrouping: false, ...options });

  const plain = memoize((decimals: number) => createFormat({ maximumFractionDigits: decimals }));
  const percents = once(() => createFormat({ style: 'percent' }));
  const hasLatinDigits = plain(0).resolvedOptions().numberingSystem === 'latn';

  /** The words round a number, such as `['', ' km/h']`, and the unit alone. */
  const affixes = memoize((quantity: Quantity) => {
    const { name } = unitOf(quantity, units);
    if ('symbol' in name) return { before: '', after: ` ${name.symbol}`, unit: name.symbol };
    const parts = createFormat({ style: 'unit', unit: name.intl }).formatToParts(10);
    const numberAt = parts.findIndex(({ type }) => type === 'integer');
    const spell = (some: Intl.NumberFormatPart[]): string =>
      some.map(({ value }) => value).join('');
    const [before, after] = [spell(parts.slice(0, numberAt)), spell(parts.slice(numberAt + 1))];
    return { before, after, unit: `${before.trim()} ${after.trim()}`.trim() };
  });

  function number(value: number | null, decimals = 0): string {
    if (value === null) return DASH;
    const rounded = round(value, decimals);
    const size = Math.abs(rounded);
    const isPlain = hasLatinDigits && Number.isInteger(size);
    const digits = isPlain ? String(size) : plain(decimals).format(size);
    return rounded < 0 ? MINUS + digits : digits;
  }

  function amount(quantity: Quantity, value: number | null, decimals?: number): string {
    const converted = toUnits(quantity, value, units);
    const isLarge = quantity !== 'pressure' && Math.abs(converted ?? 0) >= WHOLE_FROM;
    return number(converted, decimals ?? (isLarge ? 0 : unitOf(quantity, units).decimals));
  }

  return {
    number,
    amount,
    percent: (value) => (value === null ? DASH : percents().format(value / 100)),
    degrees: (celsius) => (celsius === null ? DASH : `${amount('temperature', celsius)}°`),
    measure(quantity, value, decimals) {
      const { before, after } = affixes(quantity);
      return before + amount(quantity, value, decimals) + after;
    },
    unit: (quantity) => affixes(quantity).unit,
  };
}
