import { ticks as roundValues } from 'd3-array';
import { toMetric, toUnits, type Units } from '../../core/units.ts';

/** In °C. A flat day must look flat. */
const LEAST_SPAN = 6;
/** The least distance between grid lines, in pixels. */
const LEVEL_SPACING = 30;

export interface TemperatureAxis {
  coldest: number;
  warmest: number;
  y: (celsius: number) => number;
  /** Round values in the viewer's units, as °C. */
  ticks: readonly number[];
}

/** Fits one or more temperatures in °C between two heights. */
export function createTemperatureAxis(
  values: readonly number[],
  top: number,
  bottom: number,
  units: Units,
): TemperatureAxis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const padding = Math.max(0, LEAST_SPAN - (most - least)) / 2;
  const [coldest, warmest] = [least - padding, most + padding];
  const extent = Math.max(1, bottom - top);
  const y = (celsius: number): number => top + ((warmest - celsius) / (warmest - coldest)) * extent;

  const inUnits = (celsius: number): number => toUnits('temperature', celsius, units);
  const count = Math.max(2, extent / LEVEL_SPACING);
  const ticks = roundValues(inUnits(coldest), inUnits(warmest), count).filter(Number.isInteger);
  return { coldest, warmest, y, ticks: ticks.map((tick) => toMetric('temperature', tick, units)) };
}
