import { known } from '../../core/numbers.ts';
import { drawDot } from '../../graphics/charts/marks.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Point } from '../../graphics/layout/size.ts';
import type { Marine } from './model.ts';
import type { Tide } from './tides.ts';
import { drawWater, keepWithin, LABEL_ROOM, labelMargin, type Lane, traceHours } from './water.ts';

/** In m, so that a sea without tides looks it. */
const LEAST_SPAN = 1;
/** In pixels. */
const LOWS_FROM_HEIGHT = 60;
/** From one high water to the next. */
const TIDE_HOURS = 12.4;
/** The sea green that sets the tide off from the waves, in a light and a dark scheme. */
const FLAT_COLORS = ['#0e9aa0', '#3fd6cf'] as const;

function labelTide(pen: Pen, tide: Tide, at: Point, timeZone: string, lane: Lane): boolean {
  const { locale, palette } = pen;
  const time = { text: locale.time(tide.time, timeZone), role: 'title' } as const;
  const level = {
    text: ` ${locale.measure('height', tide.level)}`,
    role: 'aside',
    color: palette.muted,
  } as const;
  const style = { size: 11, align: 'middle', halo: pen.engraved } as const;
  const room = lane.axis.hourWidth * TIDE_HOURS - 12;
  const text = pen.measure([time, level], style) <= room ? [time, level] : [time];
  const x = keepWithin(lane, at.x, pen.measure(text, style));
  return pen.label(text, { x, y: at.y + (tide.type === 'high' ? -7 : 15) }, style) !== undefined;
}

export function drawTide(pen: Pen, model: Marine, lane: Lane): void {
  const { hours, closing, tides, timeZone } = model;
  const { axis } = lane;
  const levels = known([...hours, ...tides, closing].map((one) => one?.level));
  const [lowest, highest] = [Math.min(...levels), Math.max(...levels)];
  const hasLows = lane.height >= LOWS_FROM_HEIGHT;
  const reach = lane.height - LABEL_ROOM - (hasLows ? LABEL_ROOM : 4);
  const perMetre = reach / Math.max(LEAST_SPAN, highest - lowest);
  const yOf = (level: number): number =>
    lane.y + LABEL_ROOM + reach / 2 - (level - (lowest + highest) / 2) * perMetre;

  const color = pen.engraved ? pen.palette.water : pen.colors.pick(...FLAT_COLORS);
  drawWater(
    pen,
    traceHours(model, axis, ({ level }) => level, yOf),
    lane,
    color,
  );
  labelMargin(pen, pen.locale.say('marine.tide'), lane, lane.y + lane.height / 2 + 4);
  for (const tide of tides) {
    if (tide.type === 'low' && !hasLows) continue;
    const at = { x: axis.x(tide.time), y: yOf(tide.level) };
    const isLabelled = labelTide(pen, tide, at, timeZone, lane);
    if (isLabelled) drawDot(pen, at, pen.palette.text, 2.6);
  }
}
