import { drawHighlight, drawNowLine, drawPlot } from '../../graphics/charts/plot.ts';
import { drawTimeLabels, TIME_LABELS_HEIGHT } from '../../graphics/charts/time-axis.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import {
  createBarScale,
  drawBars,
  drawGaps,
  labelSpells,
  reserveBars,
} from './draw-precipitation.ts';
import { drawIcons, drawWind } from './draw-slots.ts';
import { createTemperatureScale, drawCurve, drawNowDot } from './draw-temperature.ts';
import {
  drawScaleLabels,
  labelBand,
  labelHighAndLow,
  labelOtherPeaks,
} from './label-temperature.ts';
import { planLanes } from './lanes.ts';
import type { Meteogram } from './model.ts';
import { findSpells, headlineSpell } from './spells.ts';

export function drawMeteogram(model: Meteogram, area: Area, pen: Pen): void {
  const { steps, nights, now } = model;
  const lanes = planLanes(model, area, pen);
  const { axis, plot, hasScale } = lanes;
  const scale = createTemperatureScale(model, lanes, pen);
  const barOf = lanes.precipitation && createBarScale(model, lanes, lanes.precipitation);
  const spells = findSpells(steps);
  const headline = headlineSpell(spells);

  drawPlot(pen, axis, plot, { nights, levels: hasScale ? scale?.ticks.map(scale.y) : undefined });
  if (headline) drawHighlight(pen, axis, plot, headline, pen.palette.water);
  if (now !== undefined)
    drawNowLine(
      pen,
      axis.x(now),
      lanes.temperature.top,
      lanes.timesTop + (lanes.hasTimes ? TIME_LABELS_HEIGHT / 2 : 0),
    );
  if (barOf) {
    drawBars(pen, model, barOf);
    drawGaps(pen, model, lanes);
  }
  if (scale) drawCurve(pen, model, lanes, scale);

  // Labels come in their order of importance, since one that finds no room is left out.
  if (scale) labelHighAndLow(pen, model, lanes, scale);
  if (scale) drawNowDot(pen, model, lanes, scale);
  if (lanes.icons) drawIcons(pen, model, lanes, lanes.icons);
  if (lanes.hasTimes) drawTimeLabels(pen, axis, lanes.timesTop, now);
  if (barOf) {
    reserveBars(pen, spells, barOf);
    if (lanes.hasTimes) labelSpells(pen, spells, headline, lanes, barOf);
  }
  if (scale) labelOtherPeaks(pen, model, lanes, scale);
  if (scale && hasScale) {
    drawScaleLabels(pen, lanes, scale);
    if (steps.some(({ p90 }) => p90 !== null)) labelBand(pen, model, lanes, scale);
  }
  if (lanes.wind) drawWind(pen, model, lanes, lanes.wind);
}
