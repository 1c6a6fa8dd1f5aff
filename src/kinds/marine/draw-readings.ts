// The present hour in figures.
import { drawWindArrow } from '../../graphics/charts/wind.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import type { Locale } from '../../languages/locale.ts';
import type { Waves } from './datasets.ts';
import { drawCompass } from './draw-compass.ts';
import type { SeaHour } from './model.ts';
import { forceOf, toKnots } from './scales.ts';
import { nameDirection, saySeconds } from './summary.ts';

/** In pixels. */
export const READINGS_HEIGHT = 78;
export const BRIEF_HEIGHT = 28;
const COMPASS = { radius: 29, width: 80, fromWidth: 400, largest: 56 };
const BRIEF_LEAST_WIDTH = 66;
const GAP = 8;
const ARROW_RADIUS = 5;

interface Reading {
  name: string;
  figure: string;
  unit: string;
  /** The more important first. */
  notes: string[];
}

function joined(...parts: string[]): string {
  return parts.filter(Boolean).join(' · ');
}

function readWaves(name: string, { height, period, direction }: Waves, locale: Locale): Reading {
  const notes = [joined(saySeconds(period, locale), nameDirection(direction, locale))];
  const unit = height === null ? '' : locale.unit('height');
  return { name, figure: locale.amount('height', height), unit, notes };
}

function readWind({ wind }: SeaHour, locale: Locale): Reading {
  const [force, gusts] = [forceOf(wind.speed), toKnots(wind.gusts)];
  const strength =
    force === null ? '' : locale.say('marine.force', { force: locale.number(force) });
  return {
    name: locale.say('details.wind'),
    figure: locale.number(toKnots(wind.speed)),
    unit: force === null ? '' : locale.say('marine.knots'),
    notes: [
      joined(strength, nameDirection(wind.direction, locale)),
      gusts === null ? '' : locale.say('marine.gusts', { speed: locale.number(gusts) }),
    ],
  };
}

function readingsOf(
  hour: SeaHour,
  locale: Locale,
): Record<'waves' | 'swell' | 'wind' | 'water', Reading> {
  const water = locale.degrees(hour.temperature);
  return {
    waves: readWaves(locale.say('marine.waves'), hour.waves, locale),
    swell: readWaves(locale.say('marine.swell'), hour.swell, locale),
    wind: readWind(hour, locale),
    water: { name: locale.say('marine.water'), figure: water, unit: '', notes: [] },
  };
}

/** Drops the note's later parts sooner than cut one. */
function shorten(pen: Pen, note: string, room: number): string {
  const fits = pen.measure(note, { size: 11 }) <= room;
  return fits ? note : (note.split(' · ')[0] ?? note);
}

/** What the first line has no room for goes to the start of the second. */
function flowNotes(pen: Pen, [first = '', second = '']: string[], room: number): string[] {
  const kept = shorten(pen, first, room);
  const moved = kept === first ? [] : first.split(' · ').slice(1);
  return [kept, shorten(pen, joined(...moved, second), room)];
}

function drawReading(pen: Pen, { name, figure, unit, notes }: Reading, area: Area): void {
  const { palette, engraved } = pen;
  const maxWidth = area.width - GAP;
  const common = { align: engraved ? 'middle' : 'start', maxWidth } as const;
  pen.pin({ x: area.x + (engraved ? area.width / 2 : 0), y: area.y }, (cell) => {
    const nameStyle = engraved
      ? ({ role: 'title', size: 11, capitals: true } as const)
      : { color: palette.muted };
    cell.text(name, { x: 0, y: 12 }, { ...common, ...nameStyle });
    const amount = [
      { text: figure, size: 28, role: 'figure', color: palette.accent },
      { text: unit && ` ${unit}`, size: 13, role: 'aside', color: palette.muted },
    ] as const;
    cell.text(amount, { x: 0, y: 40 }, common);
    for (const [line, note] of flowNotes(pen, notes, maxWidth).entries()) {
      const color = line === 0 ? palette.text : palette.muted;
      const at = { x: 0, y: 57 + line * 14 };
      cell.text(note, at, { ...common, role: 'aside', color });
    }
  });
}

function drawGrid(pen: Pen, hour: SeaHour, area: Area, columns: number): void {
  const readings = Object.values(readingsOf(hour, pen.locale));
  const [width, height] = [area.width / columns, area.height / (readings.length / columns)];
  for (const [index, reading] of readings.entries()) {
    const column = index % columns;
    const [x, y] = [area.x + column * width, area.y + Math.floor(index / columns) * height];
    drawReading(pen, reading, { x, y, width, height });
    if (!pen.engraved || column === 0) continue;
    pen.line({ x, y: y + 4 }, { x, y: y + 66 }, { stroke: pen.palette.text, strokeWidth: 0.5 });
  }
}

export function drawReadingsAbove(pen: Pen, hour: SeaHour, area: Area): void {
  const margin = area.width >= COMPASS.fromWidth ? COMPASS.width : 0;
  const centre = { x: area.x + COMPASS.radius + 4, y: area.y + COMPASS.radius + 13 };
  if (margin > 0) drawCompass(pen, hour, centre, COMPASS.radius);
  drawGrid(pen, hour, { ...area, x: area.x + margin, width: area.width - margin }, 4);
}

export function drawReadingsBeside(pen: Pen, hour: SeaHour, area: Area): void {
  const spare = area.height - 2 * READINGS_HEIGHT;
  const radius = Math.min(COMPASS.largest, spare / 2 - 14);
  const top = radius >= COMPASS.radius ? 2 * radius + 28 : 0;
  const x = area.x + (pen.engraved ? area.width / 2 : radius + 4);
  if (top > 0) drawCompass(pen, hour, { x, y: area.y + radius + 15 }, radius);
  drawGrid(pen, hour, { ...area, y: area.y + top, height: area.height - top }, 2);
}

/** Two lines for each of as many readings as fit. */
export function drawReadingsBriefly(pen: Pen, hour: SeaHour, area: Area): void {
  const { palette } = pen;
  const { waves, wind, swell, water } = readingsOf(hour, pen.locale);
  const count = Math.max(1, Math.min(4, Math.floor(area.width / BRIEF_LEAST_WIDTH)));
  const shown = count === 4 ? [waves, swell, wind, water] : [waves, wind, water].slice(0, count);
  // The temperature is short, and gives some of its room to the others.
  const width = area.width / (count > 2 ? count - 0.3 : count);
  for (const [index, reading] of shown.entries()) {
    const {
      name,
      figure,
      unit,
      notes: [note = ''],
    } = reading;
    const maxWidth = Math.min(width - 4, area.width - index * width);
    const amount = [
      { text: figure, size: 15, role: 'title', color: palette.accent },
      { text: unit && ` ${unit}`, size: 11, color: palette.muted },
    ] as const;
    // Without its name, the swell would pass for a second height of the waves.
    const below = reading === swell ? [name, note.split(' · ')[0]].join(' ') : note || name;
    pen.pin({ x: area.x + index * width, y: area.y }, (cell) => {
      const { width: taken } = cell.text(amount, { x: 0, y: 11 }, { maxWidth });
      const { direction } = hour.wind;
      if (reading === wind && direction !== null && taken + 2 * ARROW_RADIUS + 4 <= maxWidth) {
        drawWindArrow(
          cell,
          { x: taken + ARROW_RADIUS + 4, y: 6 },
          direction,
          ARROW_RADIUS,
          palette.text,
        );
      }
      const style = { size: 11, role: 'aside', color: palette.muted, maxWidth } as const;
      const fits = pen.measure(shorten(pen, below, maxWidth), style) <= maxWidth;
      cell.text(fits ? shorten(pen, below, maxWidth) : name, { x: 0, y: 24 }, style);
    });
  }
}
