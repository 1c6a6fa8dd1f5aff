import { clamp } from '../../core/numbers.ts';
import { drawMessage } from '../../graphics/drawing/heading.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import { type Area, type Size, wholeArea } from '../../graphics/layout/size.ts';
import { DASH } from '../../languages/numbers.ts';
import { drawHours } from './draw-hours.ts';
import { BADGE_HEIGHT, drawBadge, drawGauge, GAUGE_HEIGHT } from './draw-present.ts';
import { drawTable, ROW_HEIGHT, splitInTwo, type Table, tablesOf } from './draw-tables.ts';
import type { Air } from './model.ts';

/** The least room, in pixels, for each arrangement. */
const GAUGE_FROM = { width: 300, height: 165 };
const TABLES_BELOW_FROM = { width: 260, height: 270 };
const TABLES_BESIDE_FROM = { width: 560, height: 90, shape: 1.7 };
const TWO_COLUMNS_BESIDE_FROM_WIDTH = 940;
const HOURS_FROM_HEIGHT = 12;
const TABLE_WIDTH = 210;
const GAP = { x: 24, y: 12 };

function drawIndex(pen: Pen, air: Air, area: Area): void {
  const hasGauge = area.width >= GAUGE_FROM.width && area.height >= GAUGE_FROM.height;
  const taken = (hasGauge ? GAUGE_HEIGHT : BADGE_HEIGHT) + 4;
  (hasGauge ? drawGauge : drawBadge)(pen, air, area);
  const rest = { ...area, y: area.y + taken, height: area.height - taken };
  if (rest.height >= HOURS_FROM_HEIGHT) drawHours(pen, air, rest);
}

function countLines({ rows }: Table): number {
  return rows.length + 1;
}

function drawSideBySide(pen: Pen, tables: readonly Table[], area: Area): void {
  const width = (area.width + GAP.x) / tables.length - GAP.x;
  const lines = Math.max(...tables.map(countLines));
  const rowHeight = clamp(area.height / lines, ROW_HEIGHT.least, ROW_HEIGHT.most);
  for (const [column, table] of tables.entries()) {
    drawTable(pen, table, { ...area, x: area.x + column * (width + GAP.x), width }, rowHeight);
  }
}

/** The lower table may take half of the lines. */
function drawStacked(pen: Pen, upper: Table, lower: Table, area: Area): void {
  const room = area.height - GAP.y;
  const wanted = countLines(upper) + countLines(lower);
  const rowHeight = clamp(room / wanted, ROW_HEIGHT.least, ROW_HEIGHT.most);
  const lines = Math.floor((room + 1) / rowHeight);
  const upperLines = Math.max(lines - countLines(lower), Math.ceil(lines / 2));
  const height = Math.min(upperLines, countLines(upper)) * rowHeight;
  drawTable(pen, upper, { ...area, height }, rowHeight);
  drawTable(pen, lower, { ...area, y: area.y + height + GAP.y, height: room - height }, rowHeight);
}

function drawWide(pen: Pen, air: Air, tables: readonly Table[], area: Area): void {
  const columns = area.width >= TWO_COLUMNS_BESIDE_FROM_WIDTH ? tables.length : 1;
  const width = area.width - columns * (TABLE_WIDTH + GAP.x);
  const beside = { ...area, x: width + GAP.x, width: area.width - width - GAP.x };
  const [upper, lower] = tables;
  if (upper && lower && columns === 1) drawStacked(pen, upper, lower, beside);
  else drawSideBySide(pen, tables, beside);
  drawIndex(pen, air, { ...area, width });
}

function drawTall(pen: Pen, air: Air, tables: readonly Table[], area: Area): void {
  const columns = tables.length === 1 ? tables.flatMap(splitInTwo) : tables;
  const lines = Math.min(
    Math.max(...columns.map(countLines)),
    Math.floor((area.height * 0.31) / ROW_HEIGHT.least),
  );
  const height = Math.max(lines * ROW_HEIGHT.least, area.height * 0.24);
  drawIndex(pen, air, { ...area, height: area.height - height - GAP.y });
  drawSideBySide(pen, columns, { ...area, y: area.height - height, height });
}

export function drawAir(air: Air, size: Size, pen: Pen): void {
  if (air.hours.length === 0) return drawMessage(pen, DASH, size, { color: pen.palette.muted });
  const area = wholeArea(size);
  const tables = tablesOf(pen, air);
  const hasRoom = ({ width, height }: Size): boolean =>
    size.width >= width && size.height >= height;
  const isWide = size.width >= size.height * TABLES_BESIDE_FROM.shape;
  if (isWide && hasRoom(TABLES_BESIDE_FROM)) drawWide(pen, air, tables, area);
  else if (hasRoom(TABLES_BELOW_FROM)) drawTall(pen, air, tables, area);
  else drawIndex(pen, air, area);
}
