// The moon and the outlook, in a column beside the arc or in a row under it.
import { clamp } from '../../core/numbers.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { drawMoon } from './draw-moon.ts';
import type { Sun } from './model.ts';
import { GRADES, type Outlook } from './outlook.ts';
import { sayTime } from './words.ts';

export const OUTLOOK_HEIGHT = 48;
export const MOON_ROW_HEIGHT = 48;
const MOON_WORDS_HEIGHT = 50;
const LINE = 15;
const METER = { height: 6, gap: 3 };
/** The temperatures whose colours the grades borrow. */
const GRADE_WARMTH = [22, 26, 30, 36];

function moonLines(sun: Sun, { locale }: Pen): [string, string, string] {
  const { phase, illumination, next } = sun.moon;
  return [
    locale.say(`moon.${phase}`),
    locale.say('moon.lit', { share: locale.percent(illumination * 100) }),
    next ? locale.say(`moon.${next.event}`, { time: sayTime(next.time, sun, locale) }) : '',
  ];
}

function writeMoonLines(
  pen: Pen,
  lines: readonly string[],
  x: number,
  top: number,
  style: { align: 'start' | 'middle'; maxWidth: number },
): void {
  for (const [index, line] of lines.entries()) {
    const own =
      index === 0
        ? ({ size: 13, role: 'title' } as const)
        : ({ size: 11, role: 'aside', color: pen.palette.muted } as const);
    pen.text(line, { x, y: top + 11 + index * LINE }, { ...style, ...own });
  }
}

export function drawMoonColumn(pen: Pen, sun: Sun, area: Area): void {
  const radius = clamp(
    Math.min(area.width * 0.3, (area.height - MOON_WORDS_HEIGHT) / 2 - 1),
    8,
    46,
  );
  const top = -(2 * radius + MOON_WORDS_HEIGHT) / 2;
  pen.pin({ x: area.x + area.width / 2, y: area.y + area.height / 2 }, (column) => {
    drawMoon(column, sun.moon, { x: 0, y: top + radius }, radius);
    writeMoonLines(column, moonLines(sun, pen), 0, top + 2 * radius + 6, {
      align: 'middle',
      maxWidth: area.width,
    });
  });
}

export function drawMoonRow(pen: Pen, sun: Sun, area: Area): void {
  const radius = Math.min(MOON_ROW_HEIGHT / 2 - 2, area.width / 8);
  const x = 2 * radius + 9;
  pen.pin({ x: area.x, y: area.y + area.height / 2 }, (row) => {
    drawMoon(row, sun.moon, { x: radius, y: 0 }, radius);
    writeMoonLines(row, moonLines(sun, pen), x, -MOON_ROW_HEIGHT / 2 + 2, {
      align: 'start',
      maxWidth: area.width - x,
    });
  });
}

export function drawOutlook(pen: Pen, { grade, reason }: Outlook, area: Area): void {
  const { locale, palette } = pen;
  const width = (area.width + METER.gap) / GRADES.length - METER.gap;
  const small = { size: 11, role: 'aside', color: palette.muted, maxWidth: area.width } as const;
  pen.pin({ x: area.x, y: area.y + area.height / 2 }, (block) => {
    const top = -OUTLOOK_HEIGHT / 2;
    block.text(
      locale.say('sun.outlook', { grade }),
      { x: 0, y: top + 12 },
      { size: 13, role: 'title', maxWidth: area.width },
    );
    for (const [index, warmth] of GRADE_WARMTH.entries()) {
      const isReached = index <= GRADES.indexOf(grade);
      const segment = { x: index * (width + METER.gap), y: top + 19, width, height: METER.height };
      const paint = pen.engraved
        ? { fill: isReached ? palette.accent : undefined, stroke: palette.text, strokeWidth: 0.7 }
        : { fill: isReached ? pen.colors.temperature(warmth) : palette.grid };
      block.rect(segment, paint, METER.height / 2);
    }
    block.text(locale.say(`sun.${reason}`), { x: 0, y: top + 41 }, small);
  });
}
