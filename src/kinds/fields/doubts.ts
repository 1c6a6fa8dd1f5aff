// Warnings about values that are valid and drawn as sent, but probably not what was meant.
import { coerceNumber } from '../../core/coerce.ts';
import type { Warning } from '../../core/errors.ts';
import { toMetric, unitOf, type Units } from '../../core/units.ts';

/** In °C, a little past the coldest and the hottest air ever measured. */
const AIR = { coldest: -95, hottest: 60 };
const ZERO_CELSIUS_IN_KELVIN = 273.15;

export function doubt(field: string, message: string): Warning {
  return { code: 'doubtful_value', field, message };
}

function isAirTemperature(celsius: number): boolean {
  return celsius >= AIR.coldest && celsius <= AIR.hottest;
}

function suggestScale(degrees: number): string {
  if (isAirTemperature(degrees - ZERO_CELSIUS_IN_KELVIN))
    return ' If it is in kelvins, convert it.';
  const fitsFahrenheit = isAirTemperature(toMetric('temperature', degrees, 'us'));
  return fitsFahrenheit ? ' If it is in °F, send "units": "us".' : '';
}

/** A temperature in `units` that no air has. */
export function doubtDegrees(degrees: number | null, field: string, units: Units): Warning[] {
  if (degrees === null || isAirTemperature(toMetric('temperature', degrees, units))) return [];
  const { name } = unitOf('temperature', units);
  const reading = `${degrees} ${'symbol' in name ? name.symbol : name.intl}`;
  return [doubt(field, `"${field}" is ${reading}, which no weather is.${suggestScale(degrees)}`)];
}

/** A number in quotes is a label, and so gets neither rounding nor a unit. */
export function doubtTemperatureLabel(label: string | number | undefined, units: Units): Warning[] {
  if (typeof label === 'number') return doubtDegrees(label, 'temperature', units);
  if (typeof coerceNumber(label) !== 'number') return [];
  const message =
    '"temperature" is text, so it is shown as sent, without a unit. Send a number to have one.';
  return [doubt('temperature', message)];
}
