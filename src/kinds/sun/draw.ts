import { labelledHours, TIME_LABELS_HEIGHT } from '../../graphics/charts/time-axis.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import { type Area, type Size, wholeArea } from '../../graphics/layout/size.ts';
import { type ArcScale, createArcScale } from './arc-scale.ts';
import { drawArc } from './draw-arc.ts';
import {
  drawMoonColumn,
  drawMoonRow,
  drawOutlook,
  MOON_ROW_HEIGHT,
  OUTLOOK_HEIGHT,
} from './draw-side.ts';
import {
  drawSunNow,
  labelGoldenHour,
  labelNoon,
  labelRiseAndSet,
  labelTwilights,
} from './label-arc.ts';
import type { Sun } from './model.ts';

const COLUMN = {
  fromWidth: 270,
  fromHeight: 84,
  share: 0.25,
  least: 104,
  most: 160,
  outlookFromHeight: 165,
  outlookFromWidth: 120,
};
const ROW = { fromHeight: 190, outlookFromWidth: 270 };
const HOURS_FROM_HEIGHT = 100;
const GAP = 12;

/** Returns what is left for the arc. */
function drawColumn(pen: Pen, sun: Sun, { width, height }: Size): Area {
  const columnWidth = Math.min(COLUMN.most, Math.max(COLUMN.least, width * COLUMN.share));
  const column = { x: width - columnWidth, y: 0, width: columnWidth, height };
  pen.line(
    { x: column.x - GAP, y: 2 },
    { x: column.x - GAP, y: height - 2 },
    { stroke: pen.palette.grid },
  );
  if (sun.outlook && height >= COLUMN.outlookFromHeight && columnWidth >= COLUMN.outlookFromWidth) {
    const top = height - OUTLOOK_HEIGHT;
    drawMoonColumn(pen, sun, { ...column, height: top - GAP });
    pen.line(
      { x: column.x, y: top - GAP / 2 },
      { x: width, y: top - GAP / 2 },
      { stroke: pen.palette.grid },
    );
    drawOutlook(pen, sun.outlook, { ...column, y: top, height: OUTLOOK_HEIGHT });
  } else {
    drawMoonColumn(pen, sun, column);
  }
  return { x: 0, y: 0, width: column.x - 2 * GAP, height };
}

function drawRow(pen: Pen, sun: Sun, { width, height }: Size): Area {
  const outlook = width >= ROW.outlookFromWidth ? sun.outlook : undefined;
  const rowHeight = outlook ? OUTLOOK_HEIGHT : MOON_ROW_HEIGHT;
  const row = {
    x: 0,
    y: height - rowHeight,
    width: outlook ? (width - GAP) / 2 : width,
    height: rowHeight,
  };
  drawMoonRow(pen, sun, row);
  if (outlook) drawOutlook(pen, outlook, { ...row, x: width - row.width });
  return { x: 0, y: 0, width, height: row.y - GAP / 2 };
}

function drawMoonAndOutlook(pen: Pen, sun: Sun, size: Size): Area {
  if (size.height >= ROW.fromHeight && size.width < size.height * 2) return drawRow(pen, sun, size);
  if (size.width >= COLUMN.fromWidth && size.height >= COLUMN.fromHeight)
    return drawColumn(pen, sun, size);
  return wholeArea(size);
}

function drawHours(pen: Pen, { axis, area }: ArcScale): void {
  const style = { size: 11, color: pen.palette.muted, align: 'middle' } as const;
  const y = area.y + area.height + TIME_LABELS_HEIGHT - 4;
  for (const { x, time } of labelledHours(pen, axis)) {
    const text = pen.locale.shortTime(time, axis.timeZone);
    const reach = pen.measure(text, style) / 2;
    if (x - reach >= axis.left && x + reach <= axis.right + GAP) pen.label(text, { x, y }, style);
  }
}

export function draw(sun: Sun, size: Size, pen: Pen): void {
  const room = drawMoonAndOutlook(pen, sun, size);
  const hasHours = room.height >= HOURS_FROM_HEIGHT;
  const area = { ...room, height: room.height - (hasHours ? TIME_LABELS_HEIGHT : 0) };
  const scale = createArcScale(sun, area, hasHours ? 22 : 8);

  drawArc(pen, sun, scale);
  labelRiseAndSet(pen, sun, scale);
  labelTwilights(pen, sun, scale);
  labelGoldenHour(pen, sun, scale);
  drawSunNow(pen, sun, scale);
  if (hasHours) {
    labelNoon(pen, sun, scale);
    drawHours(pen, scale);
  }
}
