// Waves, swell, wind and tide, each in its lane on one time axis.
import { drawNowLine, drawPlot } from '../../graphics/charts/plot.ts';
import {
  createTimeAxis,
  drawTimeLabels,
  TIME_LABELS_HEIGHT,
} from '../../graphics/charts/time-axis.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { drawSwellRow, drawWindRow, nameWindRow, ROW_HEIGHT } from './draw-rows.ts';
import { drawTide } from './draw-tide.ts';
import { drawWaves } from './draw-waves.ts';
import { type Marine, periodOf } from './model.ts';
import { LABEL_ROOM, type Lane } from './water.ts';

/** The least height of the chart, in pixels, at which each part is shown. */
const SHOWN_FROM = { times: 52, tide: 84, wind: 165, swell: 230 };
const MARGIN = { fromWidth: 330, least: 34, most: 64 };
/** Of the height that the rows leave. */
const TIDE_SHARE = 0.47;

/** The margin holds the names of the lanes, as far as they are short. */
function marginOf(pen: Pen, { width, height }: Area): number {
  if (width < MARGIN.fromWidth || height < SHOWN_FROM.wind) return 0;
  const { locale } = pen;
  const names = [locale.say('marine.swell'), locale.say('marine.tide'), nameWindRow(locale)];
  const widest = Math.max(MARGIN.least, ...names.map((name) => pen.measure(name, { size: 11 })));
  return Math.min(MARGIN.most, widest + 4);
}

/** `area` starts at the left edge of the drawing. */
export function drawChart(pen: Pen, model: Marine, area: Area): void {
  const { hours, timeZone, nights, now } = model;
  const margin = marginOf(pen, area);
  const axis = createTimeAxis(periodOf(hours), timeZone, margin, area.width);
  const shows = (part: keyof typeof SHOWN_FROM): boolean => area.height >= SHOWN_FROM[part];
  const height = area.height - (shows('times') ? TIME_LABELS_HEIGHT : 0);
  const plot = { x: margin, y: area.y, width: area.width - margin, height };

  // Bare figures would say nothing, so the rows need the margin for their names.
  const hasSwell = margin > 0 && shows('swell') && hours.some(({ swell }) => swell.height);
  const hasWind = margin > 0 && hours.some(({ wind }) => wind.speed !== null);
  const hasTide = shows('tide') && hours.some(({ level }) => level !== null);
  const [swellHeight, windHeight] = [
    hasSwell ? ROW_HEIGHT.swell : 0,
    hasWind ? ROW_HEIGHT.wind : 0,
  ];
  const rest = height - swellHeight - windHeight;
  const tideHeight = hasTide ? Math.round(rest * TIDE_SHARE) : 0;
  const below = (above: Lane, laneHeight: number): Lane => ({
    ...above,
    y: above.y + above.height,
    height: laneHeight,
  });
  const waves = { ...plot, axis, height: rest - tideHeight };
  const swell = below(waves, swellHeight);
  const wind = below(swell, windHeight);
  const tide = below(wind, tideHeight);

  // In a print, the hatching of the night would pass for water.
  drawPlot(pen, axis, plot, { nights: pen.engraved || !shows('wind') ? [] : nights });
  if (hasSwell || hasWind) {
    const rows = { ...plot, y: swell.y, height: swellHeight + windHeight };
    const { background, text } = pen.palette;
    const ruled = { fill: background, stroke: text, strokeWidth: 0.8 };
    pen.rect(rows, pen.engraved ? ruled : { fill: background, opacity: 0.6 });
  }
  if (shows('times')) drawTimeLabels(pen, axis, plot.y + height + 1, now);
  drawWaves(pen, model, waves);
  if (hasTide) drawTide(pen, model, tide);
  for (const lane of shows('wind') ? [waves, tide] : []) {
    const foot = lane.y + lane.height;
    if (lane.height > 0) drawNowLine(pen, axis.x(now), lane.y + LABEL_ROOM, foot);
  }
  if (hasSwell) drawSwellRow(pen, model, swell);
  if (hasWind) drawWindRow(pen, model, wind);
}
