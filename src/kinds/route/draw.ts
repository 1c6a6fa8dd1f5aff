import { dayNumber, wallTime } from '../../core/time.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Size } from '../../graphics/layout/size.ts';
import { drawTerrain } from './draw-terrain.ts';
import { drawWind } from './draw-wind.ts';
import { type Column, type Layout, layOut } from './layout.ts';
import type { Journey, Visit } from './model.ts';
import { decimalsOfDistance } from './summary.ts';

const COLUMN_GAP = 6;

function nameOf(stop: Visit, model: Journey, { locale }: Pen): string {
  if (stop.name) return stop.name;
  if (stop === model.stops[0]) return locale.say('route.start');
  if (stop === model.stops.at(-1)) return locale.say('route.finish');
  return locale.measure('distance', stop.km, decimalsOfDistance(model));
}

/** The time, with its weekday where the day has changed and there is room. */
function timeOf({ stop, width }: Column, previousDay: number, size: number, pen: Pen): string {
  const { time, timeZone } = stop;
  const clock = pen.locale.time(time, timeZone);
  if (dayNumber(time, timeZone) === previousDay) return clock;
  const dated = `${pen.locale.weekday(wallTime(time, timeZone).date)} ${clock}`;
  return pen.measure(dated, { size }) <= width ? dated : clock;
}

function drawWeather({ stop, x }: Column, { rows, icon }: Layout, pen: Pen): void {
  const reading = pen.locale.degrees(stop.temperature);
  const size = Math.max(12, Math.round(icon * 0.5));
  const style = { role: 'title', size } as const;
  const iconWidth = stop.code === null ? 0 : icon + 1;
  const left = -(iconWidth + pen.measure(reading, style)) / 2;
  pen.pin({ x, y: rows.weather }, (head) => {
    if (stop.code !== null) {
      head.icon(stop.code, { x: left + icon / 2, y: 0 }, icon, { night: stop.isNight });
    }
    head.text(reading, { x: left + iconWidth, y: size * 0.36 }, style);
  });
}

/** A label at either end may lean inwards, since only half of its column lies outside the stop. */
function drawCentred(
  text: string,
  { x, width }: Column,
  y: number,
  style: { size: number; role?: 'title'; color?: string },
  { pen, size }: { pen: Pen; size: Size },
): void {
  const reach = (width - COLUMN_GAP) / 2;
  const [left, right] = [Math.max(0, x - reach), Math.min(size.width, x + reach)];
  const half = Math.min(pen.measure(text, style), right - left) / 2;
  const centre = Math.min(right - half, Math.max(left + half, x));
  pen.text(text, { x: centre, y }, { ...style, align: 'middle', maxWidth: right - left });
}

function drawHeads(model: Journey, layout: Layout, size: Size, pen: Pen): void {
  const { columns, rows, type } = layout;
  let day = dayNumber(model.now, model.stops[0]?.timeZone ?? 'UTC');
  for (const column of columns) {
    const { stop } = column;
    if (rows.name !== undefined) {
      const style = { size: type, role: 'title' } as const;
      drawCentred(nameOf(stop, model, pen), column, rows.name, style, { pen, size });
    }
    const time = timeOf({ ...column, width: column.width - COLUMN_GAP }, day, type, pen);
    drawCentred(time, column, rows.time, { size: type, color: pen.palette.muted }, { pen, size });
    drawWeather(column, layout, pen);
    day = dayNumber(stop.time, stop.timeZone);
  }
}

function drawDistances(model: Journey, { xOf, columns, rows, wind, type }: Layout, pen: Pen): void {
  if (rows.distance === undefined) return;
  const { locale, palette } = pen;
  const ticks = model.stops.map(({ km }) => `M${xOf(km).toFixed(1)} ${wind.y + wind.height + 1}v3`);
  pen.path(ticks.join(''), { stroke: palette.muted, strokeWidth: 0.8 });
  const style = { size: Math.max(11, type - 1), color: palette.muted, align: 'middle' } as const;
  // The finish comes first, so that it is never the one to give way.
  for (const [index, { stop }] of columns.toReversed().entries()) {
    const write = index === 0 ? 'measure' : 'amount';
    const text = locale[write]('distance', stop.km, decimalsOfDistance(model));
    pen.label(text, { x: xOf(stop.km), y: rows.distance }, style);
  }
}

export function drawJourney(model: Journey, size: Size, pen: Pen): void {
  const layout = layOut(model, size);
  drawHeads(model, layout, size, pen);
  drawWind(model, layout, pen);
  drawDistances(model, layout, pen);
  if (layout.terrain) drawTerrain(model, layout, layout.terrain, pen);
}
