import { clamp } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area, Size } from '../../graphics/layout/size.ts';
import { formatTemperatureLabel } from '../fields/labels.ts';
import { drawDay, styleDays } from './draw-day.ts';
import type { Forecast } from './model.ts';
import { rowsIn } from './size.ts';

/** In a smaller drawing there are no labels. */
const LABELS_FROM: Size = { width: 84, height: 78 };
const TYPE = { smallest: 12, largest: 26 };
/** The most of the labels' line that each takes when others follow it. */
const SHARES = { city: 0.58, temperature: 0.3 };

/** The place, temperature and description on one line. Returns the height that they take. */
function drawLabels(model: Forecast, size: Size, pen: Pen): number {
  const { city = '', description = '' } = model;
  const temperature = formatTemperatureLabel(model.temperature, pen.locale);
  if (!(city || temperature || description)) return 0;
  if (size.width < LABELS_FROM.width || size.height < LABELS_FROM.height) return 0;

  const type = clamp(Math.min(size.width / 24, size.height / 12), TYPE.smallest, TYPE.largest);
  const { accent, muted } = pen.palette;
  const cityWidth = size.width * (temperature || description ? SHARES.city : 1);
  pen.pin({ x: 0, y: 0 }, (line) => {
    const labels = [
      { text: city, role: 'title', size: type, capitals: pen.engraved, maxWidth: cityWidth },
      { text: temperature, size: type, color: accent, maxWidth: size.width * SHARES.temperature },
      { text: description, role: 'aside', size: Math.max(11, type * 0.8), color: muted },
    ] as const;
    let x = 0;
    for (const { text, ...style } of labels) {
      if (text) x += line.text(text, { x, y: type * 0.85 }, style).width + type * 0.3;
    }
  });
  return Math.round(type * 1.6);
}

/** One path for them all keeps a page light. Each falls on a whole pixel. */
function drawDividers(cells: readonly Area[], pen: Pen): void {
  const dividers = cells
    .filter(({ x }) => x > 0)
    .map(({ x, y, height }) => d`M${Math.floor(x) + 0.5} ${y}v${height}`);
  pen.path(dividers.join(''), { stroke: pen.palette.grid, opacity: 0.65 });
}

export function draw(model: Forecast, size: Size, pen: Pen): void {
  const { days } = model;
  const top = drawLabels(model, size, pen);
  const rows = rowsIn({ ...size, height: size.height - top }, days.length);
  const columns = Math.ceil(days.length / rows);
  const rowGap = size.height / rows > 100 ? 10 : 4;
  const width = size.width / columns;
  const height = (size.height - top - rowGap * (rows - 1)) / rows;
  if (height < 1) return;

  const style = styleDays(days, { width, height }, pen);
  const cells = days.map((day, index) => {
    const y = top + Math.floor(index / columns) * (height + rowGap);
    return { day, x: (index % columns) * width, y, width, height };
  });
  drawDividers(cells, pen);
  for (const { day, ...cell } of cells) drawDay(day, cell, style, pen);
}
