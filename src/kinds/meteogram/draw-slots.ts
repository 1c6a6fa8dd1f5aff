import { maxBy } from '../../core/numbers.ts';
import { DAY_MS, HOUR_MS, isWithin } from '../../core/time.ts';
import { drawWindArrow } from '../../graphics/charts/wind.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import { DASH } from '../../languages/numbers.ts';
import type { Lane, Lanes } from './lanes.ts';
import type { Meteogram } from './model.ts';
import { divideIntoSlots, type Slot, typicalCode } from './slots.ts';
import { STRONG_WIND } from './summary.ts';

/** From one icon to the next, in icons. */
const ICON_SPACING = 1.15;
/** In pixels. */
const WIND_SLOT_WIDTH = 37;
const ARROW = { radius: 5, strongRadius: 6.5, offset: -8 };
/** A slot that is nearly a day long is drawn by day. */
const WHOLE_DAY_FROM_MS = DAY_MS - 10 * HOUR_MS;

function isNightIn({ start, end }: Slot, { nights }: Meteogram): boolean {
  if (end - start < WHOLE_DAY_FROM_MS)
    return nights.some((night) => isWithin((start + end) / 2, night));
  return nights.some((night) => night.start <= start && night.end >= end);
}

export function drawIcons(pen: Pen, model: Meteogram, { axis, iconSize }: Lanes, lane: Lane): void {
  for (const slot of divideIntoSlots(model.steps, axis, iconSize * ICON_SPACING, iconSize)) {
    const code = typicalCode(slot.steps);
    const centre = { x: slot.x, y: lane.top + lane.height / 2 };
    if (code !== undefined)
      pen.icon(code, centre, iconSize, { night: isNightIn(slot, model), moon: model.moon });
  }
}

/** The strongest wind of each slot. */
export function drawWind(
  pen: Pen,
  { steps }: Meteogram,
  { axis, hasScale }: Lanes,
  lane: Lane,
): void {
  const { locale, palette } = pen;
  const middle = lane.top + lane.height / 2 + 2;
  const unit = locale.unit('wind');
  // Without a margin for the scale, the unit takes the room of the first slots.
  const unitStyle = {
    size: 11,
    role: 'aside',
    color: palette.muted,
    maxWidth: hasScale ? undefined : 70,
  } as const;
  const unitBox = pen.text(unit, { x: 0, y: middle + 4 }, unitStyle);

  for (const { x, steps: within } of divideIntoSlots(
    steps,
    axis,
    WIND_SLOT_WIDTH,
    WIND_SLOT_WIDTH - 4,
  )) {
    if (x + ARROW.offset - ARROW.strongRadius < unitBox.width + 2) continue;
    const { windSpeed = null, windDirection = null } =
      maxBy(within, (step) => step.windSpeed) ?? {};
    const isStrong = Math.round(windSpeed ?? 0) >= STRONG_WIND;
    const color = isStrong ? palette.warm : pen.engraved ? palette.text : palette.muted;
    const style = { size: 11, role: isStrong ? 'title' : 'body', color } as const;
    const text = windSpeed === null ? DASH : locale.amount('wind', windSpeed);

    pen.pin({ x, y: middle }, (slot) => {
      if (!windSpeed || windDirection === null)
        return void slot.label(text, { x: 0, y: 4 }, { ...style, align: 'middle' });
      if (!slot.label(text, { x: 1, y: 4 }, style)) return;
      const radius = isStrong ? ARROW.strongRadius : ARROW.radius;
      drawWindArrow(slot, { x: ARROW.offset, y: 0 }, windDirection, radius, color);
    });
  }
}
