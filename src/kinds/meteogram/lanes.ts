// Shares out a meteogram's height. A smaller one loses its wind, then its scale, then its icons and times.
import { clamp } from '../../core/numbers.ts';
import {
  createTimeAxis,
  TIME_LABELS_HEIGHT,
  type TimeAxis,
} from '../../graphics/charts/time-axis.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { type Meteogram, periodOf } from './model.ts';
import { rateOf } from './spells.ts';

/** The least size of the drawing at which each part is shown, in pixels. */
const SHOWN_FROM = {
  iconsHeight: 84,
  windHeight: 165,
  scaleHeight: 130,
  scaleWidth: 360,
  barsLaneHeight: 56,
  timesHeight: 64,
};
const WIND_HEIGHT = 22;
const SCALE_WIDTH = 34;
const ICON = { least: 22, most: 36, shareOfHeight: 0.17, margin: 2 };
const PRECIPITATION_SHARE = 0.27;
/** A print's chequered rule lies between its plot and its times. */
const RULE_HEIGHT = 3;

export interface Lane {
  top: number;
  height: number;
}

export interface Lanes {
  axis: TimeAxis;
  plot: Area;
  iconSize: number;
  icons?: Lane;
  temperature: Lane;
  precipitation?: Lane;
  timesTop: number;
  wind?: Lane;
  hasScale: boolean;
  hasTimes: boolean;
  /** The type of the labelled temperatures. */
  type: number;
}

export function planLanes(
  { steps, timeZone }: Meteogram,
  { x, y, width, height }: Area,
  pen: Pen,
): Lanes {
  const hasIcons = height >= SHOWN_FROM.iconsHeight && steps.some(({ code }) => code !== null);
  const hasWind =
    height >= SHOWN_FROM.windHeight && steps.some(({ windSpeed }) => windSpeed !== null);
  const hasTimes = height >= SHOWN_FROM.timesHeight;
  const hasScale = width >= SHOWN_FROM.scaleWidth && height >= SHOWN_FROM.scaleHeight;

  const iconSize = Math.round(
    clamp(Math.min(height * ICON.shareOfHeight, width / 11), ICON.least, ICON.most),
  );
  const iconsHeight = hasIcons ? iconSize + 2 * ICON.margin : 0;
  const windTop = y + height - (hasWind ? WIND_HEIGHT : 0);
  const timesTop = Math.floor(windTop - (hasTimes ? TIME_LABELS_HEIGHT : 0));
  const plotBottom = timesTop - (pen.engraved ? RULE_HEIGHT : 0);
  // A print's icons stand above its ruled paper.
  const plotTop = y + (pen.engraved ? iconsHeight : 0);
  const left = x + (hasScale ? SCALE_WIDTH : 0);

  const curvesHeight = plotBottom - y - iconsHeight;
  const barsShare = curvesHeight < SHOWN_FROM.barsLaneHeight ? 0.15 : PRECIPITATION_SHARE;
  const barsHeight = steps.some((step) => rateOf(step) > 0) ? curvesHeight * barsShare : 0;
  return {
    axis: createTimeAxis(periodOf(steps), timeZone, left, x + width),
    plot: { x: left, y: plotTop, width: x + width - left, height: plotBottom - plotTop },
    iconSize,
    icons: hasIcons ? { top: y, height: iconsHeight } : undefined,
    temperature: { top: y + iconsHeight, height: curvesHeight - barsHeight },
    precipitation:
      barsHeight > 0 ? { top: plotBottom - barsHeight, height: barsHeight } : undefined,
    timesTop,
    wind: hasWind ? { top: windTop, height: WIND_HEIGHT } : undefined,
    hasScale,
    hasTimes,
    type: hasScale ? 14 : 12,
  };
}
