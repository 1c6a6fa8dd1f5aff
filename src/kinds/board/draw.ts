// Under the scene: any warning, the readings, then the hours and the days, side by side or one above the other.
import type { Pen } from '../../graphics/drawing/pen.ts';
import { type Area, type Size, wholeArea } from '../../graphics/layout/size.ts';
import { drawMeteogram } from '../meteogram/draw.ts';
import { drawAlerts } from './draw-alerts.ts';
import { drawDays } from './draw-days.ts';
import { drawReadings, READINGS_HEIGHT } from './draw-readings.ts';
import type { Board } from './model.ts';

const GAP = { across: 18, down: 10 };
const LEAST_HOURS: Size = { width: 130, height: 64 };
const SIDE_BY_SIDE_FROM_WIDTH = 420;
const DAYS = { shareOfWidth: 0.37, rowHeight: 28, fewestRows: 3 };

/** Cuts `height` off the top of an area. */
function splitDown(area: Area, height: number): [Area, Area] {
  const rest = area.height - height - GAP.down;
  return [
    { ...area, height },
    { ...area, y: area.y + height + GAP.down, height: rest },
  ];
}

function placeHoursAndDays({ hours, days }: Board, area: Area): { hours?: Area; days?: Area } {
  if (!hours || area.height < LEAST_HOURS.height || area.width < LEAST_HOURS.width)
    return { days: area };
  if (days.length === 0) return { hours: area };
  if (area.width >= SIDE_BY_SIDE_FROM_WIDTH && area.width > area.height * 1.4) {
    const width = Math.round(area.width * DAYS.shareOfWidth);
    return {
      hours: { ...area, width: area.width - width - GAP.across },
      days: { ...area, x: area.x + area.width - width, width },
    };
  }
  const daysHeight = Math.min(days.length * DAYS.rowHeight, area.height * 0.5);
  if (daysHeight < Math.min(days.length, DAYS.fewestRows) * DAYS.rowHeight) return { hours: area };
  const [upper, lower] = splitDown(area, area.height - daysHeight - GAP.down);
  return { hours: upper, days: lower };
}

export function draw(board: Board, size: Size, pen: Pen): void {
  let area = wholeArea(size);
  const alertsHeight = drawAlerts(board.alerts, area, pen);
  if (alertsHeight > 0) [, area] = splitDown(area, alertsHeight);
  const leavesRoom = area.height >= READINGS_HEIGHT + GAP.down + LEAST_HOURS.height * 1.4;
  const hasRoomForNoMore = area.height >= READINGS_HEIGHT - 4 && area.height < LEAST_HOURS.height;
  if (board.details.length > 0 && (leavesRoom || hasRoomForNoMore)) {
    const [row, rest] = splitDown(area, Math.min(area.height, READINGS_HEIGHT));
    drawReadings(board, row, pen);
    area = rest;
  }
  if (area.height <= 0) return;

  const places = placeHoursAndDays(board, area);
  if (places.days) drawDays(board, places.days, pen);
  if (board.hours && places.hours) drawMeteogram(board.hours, places.hours, pen);
}
