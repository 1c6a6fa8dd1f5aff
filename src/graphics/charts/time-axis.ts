// A time axis on a place's own clocks. It is even in real time, so a clock change shows in its labels.
import { DAY_MS, HOUR_MS, type Period, zoneOffset } from '../../core/time.ts';
import type { Pen, TextOptions } from '../drawing/pen.ts';
import { drawTag } from './marks.ts';

/** The hours from one label to the next that are tried, before days alone are labelled. */
const LABEL_STEPS = [1, 2, 3, 6, 12];
/** The room beside a label, in pixels. */
const LABEL_SPACING = 20;
const LONG_WEEKDAYS_FROM_DAY_WIDTH = 300;

export const TIME_LABELS_HEIGHT = 19;

/** A whole hour on the place's clocks. */
export interface ClockHour {
  time: number;
  x: number;
  /** From 0 to 23. */
  hour: number;
  /** Counted from 1970. */
  day: number;
  startsDay: boolean;
}

export interface TimeAxis extends Period {
  timeZone: string;
  left: number;
  right: number;
  x: (time: number) => number;
  hourWidth: number;
  hours: readonly ClockHour[];
}

export function createTimeAxis(
  period: Period,
  timeZone: string,
  left: number,
  right: number,
): TimeAxis {
  const { start, end } = period;
  const hourWidth = ((right - left) * HOUR_MS) / (end - start);
  const x = (time: number): number => left + ((time - start) / HOUR_MS) * hourWidth;

  // Clocks do not change and change back within the days that a chart shows.
  const firstOffset = zoneOffset(start, timeZone);
  const isSteady = firstOffset === zoneOffset(end, timeZone);
  const hours: ClockHour[] = [];
  for (let time = start; time < end;) {
    const local = time + (isSteady ? firstOffset : zoneOffset(time, timeZone));
    const day = Math.floor(local / DAY_MS);
    const hour = Math.floor((local - day * DAY_MS) / HOUR_MS);
    const pastTheHour = local - day * DAY_MS - hour * HOUR_MS;
    // Where the clocks skip midnight, the day starts at one.
    const startsDay = day !== (hours.at(-1)?.day ?? (hour === 0 ? day - 1 : day));
    if (pastTheHour === 0) hours.push({ time, x: x(time), hour, day, startsDay });
    time += HOUR_MS - pastTheHour;
  }
  return { start, end, timeZone, left, right, x, hourWidth, hours };
}

/** The hours that have room for a label, and so get a grid line. */
export function labelledHours(pen: Pen, axis: TimeAxis): ClockHour[] {
  const needed =
    pen.measure(pen.locale.shortTime(22 * HOUR_MS, 'UTC'), { size: 11 }) + LABEL_SPACING;
  const step = LABEL_STEPS.find((hours) => hours * axis.hourWidth >= needed);
  return axis.hours.filter(({ hour, startsDay }) => startsDay || (step && hour % step === 0));
}

function dateOf(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

function weekdayStyle(pen: Pen): TextOptions {
  return { size: 11, role: 'title', align: 'middle', capitals: pen.engraved };
}

/** With no room for hours, each weekday stands in the middle of its day. */
function drawDayLabels(pen: Pen, axis: TimeAxis, y: number): void {
  for (const { x, hour, day } of axis.hours) {
    if (hour === 12) pen.label(pen.locale.weekday(dateOf(day)), { x, y }, weekdayStyle(pen));
  }
}

function drawNowLabel(pen: Pen, axis: TimeAxis, now: number, y: number): void {
  const text = pen.locale.say('common.now');
  const halfWidth = pen.measure(text, { size: 11, role: 'title' }) / 2 + 6;
  drawTag(pen, text, { x: Math.max(axis.x(now), halfWidth), y: y - 4 });
}

/** Writes "Now", the weekdays and the hours under `top`, in that order of importance. */
export function drawTimeLabels(pen: Pen, axis: TimeAxis, top: number, now?: number): void {
  const { locale, palette } = pen;
  const y = top + TIME_LABELS_HEIGHT - 4;
  if (now !== undefined) drawNowLabel(pen, axis, now, y);

  const hours = labelledHours(pen, axis);
  if (hours.every(({ startsDay }) => startsDay)) return drawDayLabels(pen, axis, y);

  const isRoomy = pen.engraved && axis.hourWidth * 24 >= LONG_WEEKDAYS_FROM_DAY_WIDTH;
  for (const { x, day, startsDay } of hours) {
    if (!startsDay) continue;
    pen.label(locale.weekday(dateOf(day), isRoomy ? 'long' : 'short'), { x, y }, weekdayStyle(pen));
  }
  const style = { size: 11, color: palette.muted, align: 'middle' } as const;
  for (const { x, time, startsDay } of hours) {
    if (!startsDay) pen.label(locale.shortTime(time, axis.timeZone), { x, y }, style);
  }
}
