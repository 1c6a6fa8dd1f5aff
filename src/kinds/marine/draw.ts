import { drawMessage } from '../../graphics/drawing/heading.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import { type Size, wholeArea } from '../../graphics/layout/size.ts';
import { drawChart } from './draw-chart.ts';
import { BRIEF_HEIGHT, drawReadingsAbove, drawReadingsBeside } from './draw-readings.ts';
import { drawReadingsBriefly, READINGS_HEIGHT } from './draw-readings.ts';
import type { Marine } from './model.ts';

/** The least room, in pixels, for each arrangement. */
const BESIDE_FROM = { width: 600, height: 2 * READINGS_HEIGHT, shape: 2 };
const ABOVE_FROM = { width: 300, height: 260 };
const CHART_FROM_HEIGHT = 14;
const BESIDE = { width: 190, gap: 18 };

export function drawMarine(model: Marine, size: Size, pen: Pen): void {
  const [present] = model.hours;
  if (!present) {
    const style = { size: 12, role: 'aside', color: pen.palette.muted } as const;
    return drawMessage(pen, pen.locale.say('marine.inland'), size, style);
  }

  const area = wholeArea(size);
  const hasRoom = ({ width, height }: Size): boolean =>
    size.width >= width && size.height >= height;
  if (hasRoom(BESIDE_FROM) && size.width >= size.height * BESIDE_FROM.shape) {
    const x = size.width - BESIDE.width;
    drawReadingsBeside(pen, present, { ...area, x, width: BESIDE.width });
    return drawChart(pen, model, { ...area, width: x - BESIDE.gap });
  }

  const isRoomy = hasRoom(ABOVE_FROM);
  const height = isRoomy ? READINGS_HEIGHT : BRIEF_HEIGHT;
  (isRoomy ? drawReadingsAbove : drawReadingsBriefly)(pen, present, { ...area, height });
  const y = height + (isRoomy ? 4 : 1);
  if (size.height - y >= CHART_FROM_HEIGHT)
    drawChart(pen, model, { ...area, y, height: size.height - y });
}
