// Pollutants and pollen, each a row with a meter whose marks can be counted.
import { clamp } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { type Air, worstPollutant } from './model.ts';
import { inTheAir, isHigh, POLLEN_LEVELS, rankOf } from './pollen.ts';
import { bandOf, bandsOf, levelOf } from './scales.ts';
import { namePollutant, sayPollenLevel } from './summary.ts';
import { bandPaint, boxPath } from './swatch.ts';

/** In pixels. */
export const ROW_HEIGHT = { least: 19, most: 46 };
const METER = { height: 7, gap: 2.5, margin: 8, leastWidth: 30 };

interface Row {
  name: string;
  value: string;
  /** How many of the meter's marks are filled. Absent when that is not known. */
  filled?: { count: number; color: string };
  isStressed: boolean;
}

export interface Table {
  title: string;
  note: string;
  marks: number;
  rows: Row[];
}

function pollutantTable({ locale }: Pen, air: Air): Table {
  const { scale } = air;
  const rows = air.pollutants.map(({ name, index, concentration }) => ({
    name: namePollutant(name, locale),
    value: locale.number(concentration),
    filled:
      index === null
        ? undefined
        : { count: levelOf(scale, index) + 1, color: bandOf(scale, index).color },
    isStressed: name === worstPollutant(air)?.name,
  }));
  return { title: locale.say('air.pollutants'), note: 'µg/m³', marks: bandsOf(scale).length, rows };
}

/** Pollen has no official colours, so it takes the theme's. */
function pollenTable({ locale, palette }: Pen, air: Air): Table {
  // Olives grow in few places, so their absence is no news.
  const absent = air.pollen.filter((pollen) => rankOf(pollen) === 0 && pollen.plant !== 'olive');
  const rows = [...inTheAir(air.pollen), ...absent].map((pollen) => ({
    name: locale.say(`pollen.${pollen.plant}`),
    value: sayPollenLevel(pollen, locale),
    filled: { count: rankOf(pollen), color: isHigh(pollen) ? palette.warm : palette.muted },
    isStressed: isHigh(pollen),
  }));
  const marks = POLLEN_LEVELS.length - 1;
  return { title: locale.say('pollen.title'), note: locale.say('pollen.mean'), marks, rows };
}

export function tablesOf(pen: Pen, air: Air): Table[] {
  return [pollutantTable(pen, air), pollenTable(pen, air)].filter(({ rows }) => rows.length > 0);
}

/** A table in two columns, with its title over the first and its note over the second. */
export function splitInTwo(table: Table): Table[] {
  const half = Math.ceil(table.rows.length / 2);
  return [
    { ...table, note: '', rows: table.rows.slice(0, half) },
    { ...table, title: '', rows: table.rows.slice(half) },
  ];
}

function pillPath({ x, y, width, height }: Area): string {
  const radius = Math.min(height, width) / 2;
  const straight = width - 2 * radius;
  const end = (rise: number): string => d`a${radius} ${height / 2} 0 0 1 0 ${rise}`;
  return d`M${x + radius} ${y}h${straight}${end(height)}h${-straight}${end(-height)}z`;
}

function drawMeter(pen: Pen, { filled }: Row, marks: number, area: Area): void {
  if (!filled || area.width < METER.leastWidth) return;
  const step = (area.width + METER.gap) / marks;
  const shapes = Array.from({ length: marks }, (_, mark) =>
    (pen.engraved ? boxPath : pillPath)({
      ...area,
      x: area.x + mark * step,
      width: step - METER.gap,
    }),
  );
  const { grid, muted } = pen.palette;
  const empty = pen.engraved ? { stroke: muted, strokeWidth: 0.5 } : { fill: grid, opacity: 0.6 };
  pen.path(shapes.slice(filled.count).join(''), empty);
  pen.path(shapes.slice(0, filled.count).join(''), bandPaint(pen, filled.color));
}

/** Draws the title, and as many rows as fit. */
export function drawTable(pen: Pen, table: Table, area: Area, rowHeight: number): void {
  const { palette } = pen;
  const rows = table.rows.slice(0, Math.floor((area.height + 1) / rowHeight) - 1);
  const right = area.x + area.width;
  const titleStyle = {
    role: 'title',
    capitals: pen.engraved,
    size: pen.engraved ? 11 : 12,
  } as const;
  const y = area.y + 11;
  pen.text(table.title, { x: area.x, y }, { ...titleStyle, maxWidth: area.width });
  const noteStyle = { size: 11, role: 'aside', color: palette.muted, align: 'end' } as const;
  pen.label(table.note, { x: right, y }, noteStyle);
  const rule = { stroke: pen.engraved ? palette.text : palette.grid, strokeWidth: 0.8 };
  pen.line({ x: area.x, y: y + 5.5 }, { x: right, y: y + 5.5 }, rule);

  const widthOf = (texts: string[], share: number): number =>
    clamp(
      Math.max(...texts.map((text) => pen.measure(text, { role: 'title' }))),
      0,
      area.width * share,
    );
  const nameWidth = widthOf(
    rows.map(({ name }) => name),
    0.5,
  );
  const valueWidth = widthOf(
    rows.map(({ value }) => value),
    0.45,
  );
  for (const [at, row] of rows.entries()) {
    const baseline = y + 3 + (at + 1) * rowHeight;
    const style = { role: row.isStressed ? 'title' : 'body' } as const;
    pen.text(row.name, { x: area.x, y: baseline }, { ...style, maxWidth: nameWidth + 1 });
    const valueStyle = { ...style, align: 'end', maxWidth: valueWidth + 1 } as const;
    pen.text(row.value, { x: right, y: baseline }, valueStyle);
    drawMeter(pen, row, table.marks, {
      x: area.x + nameWidth + METER.margin,
      y: baseline - METER.height - 0.5,
      width: area.width - nameWidth - valueWidth - 2 * METER.margin,
      height: METER.height,
    });
  }
}
