import { clamp } from '../../core/numbers.ts';
import { HOUR_MS } from '../../core/time.ts';
import { createTimeAxis, type TimeAxis } from '../../graphics/charts/time-axis.ts';
import type { Area, Point } from '../../graphics/layout/size.ts';
import type { Sun } from './model.ts';
import { altitudeAt, ALTITUDES, timeAbove } from './solar-day.ts';

/** In degrees. The scale reaches at least this high, so that a winter sun looks low. */
const LEAST_TOP = 24;
const BAND = { degrees: 6, least: 5, most: 20, shareOfHeight: 0.105 };
/** The hours shown on each side of noon: past the last twilight, and with room for the times. */
const REACH = { least: 7, pastTwilight: 1.9, most: 12 };
const POINTS = 16;

export interface ArcScale {
  axis: TimeAxis;
  area: Area;
  /** The height of the golden hour, and of each twilight. */
  bandHeight: number;
  horizon: number;
  y: (altitude: number) => number;
  at: (instant: number) => Point;
  /** The sun's path between two times. */
  trace: (start: number, end: number) => Point[];
}

/** The low sun, where the light changes, has an even scale. The high sun is pressed into what is left. */
export function createArcScale(sun: Sun, area: Area, headroom: number): ArcScale {
  const lastLight = timeAbove(sun, 'astronomical')?.end ?? sun.noon;
  const reach =
    clamp((lastLight - sun.noon) / HOUR_MS + REACH.pastTwilight, REACH.least, REACH.most) * HOUR_MS;
  const axis = createTimeAxis(
    { start: sun.noon - reach, end: sun.noon + reach },
    sun.timeZone,
    area.x,
    area.x + area.width,
  );

  const bandHeight = Math.round(clamp(area.height * BAND.shareOfHeight, BAND.least, BAND.most));
  const horizon = area.y + area.height - 3 * bandHeight;
  const slope = bandHeight / BAND.degrees;
  const room = Math.max(1, horizon - bandHeight - area.y - headroom);
  const highDegrees = Math.max(LEAST_TOP, sun.highest) - ALTITUDES.golden;
  const pressure = Math.max(0, (highDegrees * slope) / room - 1) / highDegrees;

  function y(altitude: number): number {
    if (altitude < ALTITUDES.civil)
      return horizon - Math.max(ALTITUDES.astronomical, altitude) * slope;
    const { horizon: rising } = ALTITUDES;
    const edge = altitude < rising ? ALTITUDES.civil : ALTITUDES.golden;
    if (altitude <= ALTITUDES.golden)
      return horizon - (bandHeight * (altitude - rising)) / Math.abs(edge - rising);
    const high = altitude - ALTITUDES.golden;
    return horizon - bandHeight - (high * slope) / (1 + high * pressure);
  }

  const at = (instant: number): Point => ({ x: axis.x(instant), y: y(altitudeAt(sun, instant)) });
  function trace(start: number, end: number): Point[] {
    const [from, to] = [Math.max(start, axis.start), Math.min(end, axis.end)];
    return Array.from({ length: POINTS + 1 }, (_, index) =>
      at(from + ((to - from) * index) / POINTS),
    );
  }
  return { axis, area, bandHeight, horizon, y, at, trace };
}
