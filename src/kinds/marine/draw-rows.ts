// Rows of arrows with a figure each: the wind, and the swell's period.
import { maxBy } from '../../core/numbers.ts';
import { drawWindArrow } from '../../graphics/charts/wind.ts';
import type { Pen, TextOptions } from '../../graphics/drawing/pen.ts';
import type { Locale } from '../../languages/locale.ts';
import type { Marine, SeaHour } from './model.ts';
import { forceOf, STRONG_FORCE, toKnots } from './scales.ts';
import { saySeconds } from './summary.ts';
import { labelMargin, type Lane } from './water.ts';

/** In pixels. */
export const ROW_HEIGHT = { swell: 22, wind: 36 };
const LEAST_SLOT_WIDTH = 46;
const ARROW = { radius: 5, x: -10 };
const SLOT_HOURS = [1, 2, 3, 4, 6, 8, 12, 24, 48];

interface Slot {
  x: number;
  hours: SeaHour[];
}

function divideIntoSlots({ hours }: Marine, { axis }: Lane): Slot[] {
  const length =
    SLOT_HOURS.find((count) => count * axis.hourWidth >= LEAST_SLOT_WIDTH) ?? hours.length;
  const count = Math.max(1, Math.floor(hours.length / length));
  // Hours that are left over are shared out, so that no wind goes unseen.
  return Array.from({ length: count }, (_, slot) => {
    const [from = 0, to = 0] = [slot, slot + 1].map((edge) =>
      Math.round((edge * hours.length) / count),
    );
    return { x: axis.left + ((from + to) / 2) * axis.hourWidth, hours: hours.slice(from, to) };
  });
}

function drawArrowAndFigure(
  pen: Pen,
  from: number | null,
  figure: string,
  style: TextOptions & { color: string },
): void {
  if (from === null) pen.label(figure, { x: 0, y: 4 }, { ...style, align: 'middle' });
  else if (pen.label(figure, { x: -1, y: 4 }, style))
    drawWindArrow(pen, { x: ARROW.x, y: 0 }, from, ARROW.radius, style.color);
}

export function nameWindRow(locale: Locale): string {
  return `${locale.say('details.wind')} ${locale.say('marine.knots')}`;
}

/** The strongest wind of each slot, in knots and under that as a force. */
export function drawWindRow(pen: Pen, model: Marine, lane: Lane): void {
  const { locale, palette } = pen;
  const y = lane.y + 11;
  const fits = pen.measure(nameWindRow(locale), { size: 11 }) < lane.x;
  labelMargin(pen, fits ? nameWindRow(locale) : locale.say('marine.knots'), lane, y + 4);
  labelMargin(pen, locale.say('marine.beaufort'), lane, y + 18);
  for (const { x, hours } of divideIntoSlots(model, lane)) {
    const { speed = null, direction = null } = maxBy(hours, ({ wind }) => wind.speed)?.wind ?? {};
    const force = forceOf(speed);
    const isStrong = force !== null && force >= STRONG_FORCE;
    const style = {
      role: isStrong ? 'title' : 'body',
      color: isStrong ? palette.warm : palette.text,
    } as const;
    pen.pin({ x, y }, (slot) => {
      drawArrowAndFigure(slot, force ? direction : null, locale.number(toKnots(speed)), style);
      const color = isStrong ? palette.warm : palette.muted;
      if (force !== null)
        slot.label(locale.number(force), { x: -1, y: 18 }, { ...style, size: 11, color });
    });
  }
}

/** The period and direction of each slot's highest swell. */
export function drawSwellRow(pen: Pen, model: Marine, lane: Lane): void {
  const { locale, palette } = pen;
  const y = lane.y + lane.height / 2 + 1;
  labelMargin(pen, locale.say('marine.swell'), lane, y + 4);
  for (const { x, hours } of divideIntoSlots(model, lane)) {
    const highest = maxBy(hours, ({ swell }) => swell.height)?.swell;
    // Without any swell, the model's period and direction mean nothing.
    if (!highest?.height) continue;
    const figure = saySeconds(highest.period, locale);
    pen.pin({ x, y }, (slot) => {
      drawArrowAndFigure(slot, highest.direction, figure, { size: 11, color: palette.wet });
    });
  }
}
