// The coming hours as bars. Their height says what their colour says.
import { known, maxBy, minBy } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import { HOUR_MS } from '../../core/time.ts';
import { drawPlot } from '../../graphics/charts/plot.ts';
import { createTimeAxis, drawTimeLabels } from '../../graphics/charts/time-axis.ts';
import { TIME_LABELS_HEIGHT, type TimeAxis } from '../../graphics/charts/time-axis.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { DASH } from '../../languages/numbers.ts';
import type { Air, AirHour } from './model.ts';
import { bandsOf, levelOf, positionOf } from './scales.ts';
import { nameBandBriefly } from './summary.ts';
import { boxPath, fillWithBand } from './swatch.ts';

/** So that clean air makes low bars. */
const LEAST_BANDS = 3;
/** In pixels, as are all below. */
const TIMES_FROM_HEIGHT = 52;
const FIGURES_FROM_HEIGHT = 44;
const FIGURE_ROOM = 17;
const NAMES_FROM = { width: 330, bandHeight: 13 };
const NAME_GAP = 7;
const LEAST_BAR = 2;

interface Chart {
  axis: TimeAxis;
  plot: Area;
  bandCount: number;
  bandHeight: number;
}

function planChart(pen: Pen, { scale, hours, timeZone }: Air, area: Area): Chart {
  const highest = Math.max(0, ...known(hours.map(({ index }) => index)));
  const bandCount = Math.max(LEAST_BANDS, levelOf(scale, highest) + 1);
  const height = area.height - (area.height >= TIMES_FROM_HEIGHT ? TIME_LABELS_HEIGHT : 0);
  const belowFigure = height - (height >= FIGURES_FROM_HEIGHT ? FIGURE_ROOM : 0);
  const bandHeight = Math.min(height / bandCount, belowFigure / positionOf(scale, highest));

  const names = bandsOf(scale).slice(0, bandCount);
  const widths = names.map((band) => pen.measure(nameBandBriefly(band, pen.locale), { size: 11 }));
  const hasNames = area.width >= NAMES_FROM.width && bandHeight >= NAMES_FROM.bandHeight;
  const margin = hasNames ? Math.min(Math.max(...widths) + NAME_GAP, area.width / 3) : 0;
  const plot = { ...area, width: area.width - margin, height };
  const start = hours[0]?.time ?? 0;
  const period = { start, end: start + hours.length * HOUR_MS };
  const axis = createTimeAxis(period, timeZone, plot.x, plot.x + plot.width);
  return { axis, plot, bandCount, bandHeight };
}

function barOf(pen: Pen, air: Air, chart: Chart, { time, index }: AirHour): Area {
  const { axis, plot, bandHeight } = chart;
  const gap = pen.engraved ? 0 : Math.min(4, Math.max(1.6, axis.hourWidth * 0.18));
  const height = Math.max(LEAST_BAR, positionOf(air.scale, index ?? 0) * bandHeight);
  const y = plot.y + plot.height - height;
  return { x: axis.x(time) + gap / 2, y, width: axis.hourWidth - gap, height };
}

function roundedBarPath({ x, y, width, height }: Area): string {
  const radius = Math.min(4, width / 3, height);
  const top = d`q0 ${-radius} ${radius} ${-radius}h${width - 2 * radius}q${radius} 0 ${radius} ${radius}`;
  return d`M${x} ${y + height}V${y + radius}${top}V${y + height}z`;
}

function drawGround(pen: Pen, air: Air, area: Area, chart: Chart): void {
  const { axis, plot, bandCount, bandHeight } = chart;
  const foot = plot.y + plot.height;
  const levels = Array.from({ length: bandCount + 1 }, (_, level) => foot - level * bandHeight);
  if (pen.engraved) drawPlot(pen, axis, plot, { levels: levels.slice(1) });
  else {
    const lines = levels.map((y) => d`M${area.x} ${Math.floor(y) + 0.5}h${area.width}`);
    pen.path(lines.join(''), { stroke: pen.palette.grid, opacity: 0.7 });
  }

  const maxWidth = area.width - plot.width - NAME_GAP + 1;
  if (plot.width === area.width) return;
  const style = { size: 11, role: 'aside', color: pen.palette.muted, align: 'end' } as const;
  for (const [level, band] of bandsOf(air.scale).slice(0, bandCount).entries()) {
    const at = { x: area.x + area.width, y: foot - (level + 0.5) * bandHeight + 4 };
    pen.text(nameBandBriefly(band, pen.locale), at, { ...style, maxWidth });
  }
}

/** The worst hour, and the best one for going out. */
function labelExtremes(pen: Pen, air: Air, chart: Chart): void {
  const { locale, palette } = pen;
  const extremes = [maxBy, minBy].map((find) => find(air.hours, ({ index }) => index));
  for (const hour of new Set(extremes)) {
    if (!hour) continue;
    const bar = barOf(pen, air, chart, hour);
    const figure = { text: locale.number(hour.index), role: 'title', size: 12 } as const;
    const time = { text: ` · ${locale.shortTime(hour.time, air.timeZone)}`, color: palette.muted };
    const style = { size: 11, align: 'middle', halo: true } as const;
    const places = [4, 9, 14].map((rise) => ({ x: bar.x + bar.width / 2, y: bar.y - rise }));
    if (!pen.label([figure, time], places, style)) pen.label([figure], places, style);
  }
}

export function drawHours(pen: Pen, air: Air, area: Area): void {
  const chart = planChart(pen, air, area);
  const { axis, plot } = chart;
  const foot = plot.y + plot.height;
  drawGround(pen, air, area, chart);

  for (const [level, band] of bandsOf(air.scale).entries()) {
    const bars = air.hours
      .filter(({ index }) => index !== null && levelOf(air.scale, index) === level)
      .map((hour) => barOf(pen, air, chart, hour));
    fillWithBand(pen, bars.map(pen.engraved ? boxPath : roundedBarPath).join(''), band, level);
    for (const bar of bars) pen.reserve(bar);
  }
  if (plot.height < area.height) drawTimeLabels(pen, axis, foot + 1, axis.start);
  if (plot.height < FIGURES_FROM_HEIGHT) return;
  labelExtremes(pen, air, chart);
  for (const { time } of air.hours.filter(({ index }) => index === null)) {
    const at = { x: axis.x(time + HOUR_MS / 2), y: foot - 5 };
    pen.label(DASH, at, { size: 11, color: pen.palette.muted, align: 'middle' });
  }
}
