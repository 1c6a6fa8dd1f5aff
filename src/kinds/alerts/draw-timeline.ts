// Each card's time as a bar, on one axis under the list.
import { clamp, known } from '../../core/numbers.ts';
import { DAY_MS, HOUR_MS, type Period } from '../../core/time.ts';
import { createTimeAxis, drawTimeLabels } from '../../graphics/charts/time-axis.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import { type Card, columnsOf } from './draw-card.ts';
import type { CheckedAlerts } from './model.ts';
import { inksOf } from './signs.ts';

/** What a card keeps free for its bar. */
export const BAR_ROOM = 16;
const BAR_HEIGHT = 7;
const AHEAD_MS = { least: 3 * HOUR_MS, most: 7 * DAY_MS };
/** As shares of the time ahead: the room after the last end, and the past that is shown. */
const SHARES = { after: 0.08, past: 0.2 };

function periodShown(cards: readonly Card[], now: number): Period {
  const times = known(cards.flatMap(({ alert }) => [alert.start, alert.end]));
  const ahead = clamp(Math.max(now, ...times) - now, AHEAD_MS.least, AHEAD_MS.most);
  return {
    start: Math.round(now - ahead * SHARES.past),
    end: Math.round(now + ahead * (1 + SHARES.after)),
  };
}

export function drawTimeline(
  pen: Pen,
  cards: readonly Card[],
  { now, timeZone }: CheckedAlerts,
): void {
  const last = cards.at(-1)?.area;
  if (!last) return;
  const { palette, engraved } = pen;
  const { left, width } = columnsOf(last.width);
  const axis = createTimeAxis(periodShown(cards, now), timeZone, left, left + width);
  const xOf = (time: number): number => axis.x(clamp(time, axis.start, axis.end));
  const rule = { stroke: palette.text, strokeWidth: 0.7 };

  for (const { alert, area } of cards) {
    const track = { x: left, y: area.y + area.height - BAR_ROOM + 2, width, height: BAR_HEIGHT };
    const [from, to] = [xOf(alert.start ?? axis.start), xOf(alert.end ?? axis.end)];
    const ground = engraved
      ? { fill: pen.hatch(palette.text, { angle: 90, weight: 0.3 }), ...rule }
      : { fill: palette.night };
    pen.rect(track, ground, BAR_HEIGHT);
    const paint = { fill: inksOf(alert, pen).fill, ...(engraved && rule) };
    pen.rect({ ...track, x: from, width: Math.max(3, to - from) }, paint, BAR_HEIGHT);
    const x = axis.x(now);
    const foot = area === last ? last.y + last.height + 4 : track.y + BAR_HEIGHT + 3;
    pen.line({ x, y: track.y - 3 }, { x, y: foot }, { stroke: palette.text, strokeWidth: 1.5 });
  }
  drawTimeLabels(pen, axis, last.y + last.height, now);
}
