import { known, maxBy, minBy } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import { drawDot } from '../../graphics/charts/marks.ts';
import {
  createTemperatureAxis,
  type TemperatureAxis,
} from '../../graphics/charts/temperature-axis.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Size } from '../../graphics/layout/size.ts';
import { createDayAxis, type DayAxis } from './columns.ts';
import { drawBars, drawNormalRange } from './draw-bars.ts';
import { drawAnomalies, drawDates, drawPrecipitation, labelPrecipitation } from './draw-rows.ts';
import type { Climate } from './model.ts';

/** The least size of the drawing at which each part is shown, in pixels. */
const SHOWN_FROM = {
  scale: 330,
  margin: 480,
  precipitation: 130,
  anomalies: 190,
  anomalyColumn: 19,
};
const HEIGHTS = { dates: 16, anomalies: 17, label: 17, precipitationShare: 0.15 };
const WIDTHS = { scale: 32, margin: 112, gap: 8 };

function labelExtremes(
  pen: Pen,
  { days }: Climate,
  axis: DayAxis,
  { y }: TemperatureAxis,
  isRoomy: boolean,
): void {
  const { locale, palette } = pen;
  const extremes = [
    { day: maxBy(days, ({ high }) => high), name: 'high', color: palette.warm, offset: -5 },
    { day: minBy(days, ({ low }) => low), name: 'low', color: palette.cold, offset: 14 },
  ] as const;
  for (const { day, name, color, offset } of extremes) {
    const value = day?.[name] ?? null;
    if (!day || value === null) continue;
    pen.pin({ x: axis.x(days.indexOf(day)), y: y(value) }, (point) => {
      // A bar of several days shows their mean, and so does not reach the extreme.
      if (axis.daysInColumn > 1) drawDot(point, { x: 0, y: 0 }, color, 2.5);
      const style = {
        size: isRoomy ? 13 : 12,
        role: 'title',
        color,
        align: 'middle',
        halo: pen.engraved,
      } as const;
      point.label(locale.degrees(value), { x: 0, y: offset }, style);
    });
  }
}

/** Names the edges of the normal range where it ends. */
function labelNormals(pen: Pen, { days }: Climate, x: number, { y }: TemperatureAxis): void {
  const { high = null, low = null } = days.at(-1)?.normal ?? {};
  if (high === null || low === null) return;
  const { locale, palette } = pen;
  const spread = Math.max(0, 14 - (y(low) - y(high))) / 2;
  const edges = [
    { value: high, key: 'climate.usualHigh', top: y(high) - spread },
    { value: low, key: 'climate.usualLow', top: y(low) + spread },
  ] as const;
  for (const { value, key, top } of edges) {
    const words = [
      { text: locale.degrees(value), role: 'title' },
      { text: ` ${locale.say(key)}`, role: 'aside', color: palette.muted },
    ] as const;
    pen.text(words, { x, y: top + 4 }, { size: 11 });
  }
}

function drawScale(pen: Pen, axis: DayAxis, { ticks, y }: TemperatureAxis): void {
  const style = { size: 11, color: pen.palette.muted, align: 'end' } as const;
  for (const tick of ticks)
    pen.label(pen.locale.degrees(tick), { x: axis.left - 5, y: y(tick) + 4 }, style);
}

export function draw(climate: Climate, { width, height }: Size, pen: Pen): void {
  const { days } = climate;
  const hasScale = width >= SHOWN_FROM.scale && height >= SHOWN_FROM.precipitation;
  const hasMargin = hasScale && width >= SHOWN_FROM.margin;
  const axis = createDayAxis(
    days,
    hasScale ? WIDTHS.scale : 0,
    width - (hasMargin ? WIDTHS.margin : 0),
  );
  const hasAnomalies =
    hasMargin && height >= SHOWN_FROM.anomalies && axis.columnWidth >= SHOWN_FROM.anomalyColumn;
  const hasPrecipitation =
    height >= SHOWN_FROM.precipitation && days.some((day) => day.precipitation !== null);

  const datesTop = height - HEIGHTS.dates;
  const precipitationTop =
    datesTop - (hasPrecipitation ? Math.max(27, height * HEIGHTS.precipitationShare) : 0);
  const barsBottom = precipitationTop - (hasAnomalies ? HEIGHTS.anomalies + 3 : 0);
  const values = known(
    days.flatMap(({ high, low, normal }) => [high, low, normal.high, normal.low]),
  );
  if (values.length === 0) return;
  const scale = createTemperatureAxis(
    values,
    HEIGHTS.label,
    barsBottom - HEIGHTS.label,
    pen.locale.units,
  );

  if (hasScale) {
    const levels = scale.ticks.map(
      (tick) => d`M${axis.left} ${Math.floor(scale.y(tick)) + 0.5}H${axis.right}`,
    );
    pen.path(levels.join(''), {
      stroke: pen.palette.grid,
      opacity: pen.engraved ? undefined : 0.6,
    });
  }
  if (pen.engraved) {
    pen.rect(
      { x: axis.left, y: 0, width: axis.right - axis.left, height: datesTop },
      { stroke: pen.palette.text, strokeWidth: 0.8 },
    );
  }
  drawNormalRange(pen, axis, scale.y);
  drawBars(pen, axis, scale.y);
  if (hasPrecipitation) drawPrecipitation(pen, axis, precipitationTop, datesTop);

  const marginX = axis.right + WIDTHS.gap;
  if (hasMargin) labelNormals(pen, climate, marginX, scale);
  if (hasMargin && hasPrecipitation) labelPrecipitation(pen, climate, marginX, datesTop);
  if (hasAnomalies) {
    const y = barsBottom + HEIGHTS.anomalies - 5;
    drawAnomalies(pen, axis, y);
    pen.label(
      pen.locale.say('climate.againstUsual'),
      { x: marginX, y },
      { size: 11, role: 'aside', color: pen.palette.muted },
    );
  }
  labelExtremes(pen, climate, axis, scale, hasScale);
  drawDates(pen, climate, axis, height - 2);
  if (hasScale) drawScale(pen, axis, scale);
}
