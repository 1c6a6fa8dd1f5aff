import { clamp, known } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import { toMetric } from '../../core/units.ts';
import { drawDot, drawDrop } from '../../graphics/charts/marks.ts';
import { polylinePath, splitAtGaps } from '../../graphics/drawing/curves.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Size } from '../../graphics/layout/size.ts';
import type { Locale } from '../../languages/locale.ts';
import { DASH } from '../../languages/numbers.ts';
import type { ForecastChanges, Lead } from './dataset.ts';
import { drawSwarms, type Swarm } from './draw-swarm.ts';

/** The least size of the drawing at which each part is shown, in pixels. */
const SHOWN_FROM = { scaleWidth: 380, plotHeight: 24, dotsHeight: 50, precipitationHeight: 112 };
const LEAST_COLUMN = 36;
const SCALE_WIDTH = 34;
const PRECIPITATION_HEIGHT = 22;
/** In the viewer's degrees. A steady forecast must look steady, so the scale has at least two steps. */
const STEP = { metric: 2, us: 4 };

export function sayChange(kelvins: number | null, locale: Locale): string {
  return kelvins === null ? DASH : `${locale.amount('temperatureChange', kelvins, 1)}°`;
}

/** A narrow drawing keeps the first leads, and the last. */
function leadsThatFit(leads: readonly Lead[], width: number): readonly Lead[] {
  if (width >= leads.length * LEAST_COLUMN) return leads;
  const stride = width >= 4 * LEAST_COLUMN ? 2 : 3;
  return leads.filter((_, index) => index % stride === 0);
}

/** Each lead's name over its mean change. Returns the height that they take. */
function drawHeads(
  pen: Pen,
  leads: readonly Lead[],
  x: Swarm['x'],
  columnWidth: number,
  height: number,
): number {
  const { locale, palette } = pen;
  const nameStyle = {
    size: 11,
    role: 'aside',
    color: palette.muted,
    align: 'middle',
    maxWidth: columnWidth - 2,
  } as const;
  const fits = (key: 'accuracy.daysAhead' | 'accuracy.days'): boolean =>
    leads.every(
      ({ days }) => pen.measure(locale.say(key, { days }), nameStyle) <= nameStyle.maxWidth,
    );
  const key = (['accuracy.daysAhead', 'accuracy.days'] as const).find(fits) ?? 'accuracy.daysShort';
  const size = Math.round(clamp(Math.min(columnWidth / 3, height / 8), 12, 22));

  for (const [index, { days, temperature }] of leads.entries()) {
    pen.pin({ x: x(index), y: 0 }, (head) => {
      head.text(locale.say(key, { days }), { x: 0, y: 9 }, nameStyle);
      const style = {
        size,
        role: index === 0 ? 'title' : 'body',
        color: palette.accent,
        align: 'middle',
      } as const;
      head.text(
        sayChange(temperature, locale),
        { x: 0, y: 14 + size * 0.85 },
        { ...style, maxWidth: columnWidth },
      );
    });
  }
  return 14 + size + 8;
}

function drawPrecipitationRow(
  pen: Pen,
  leads: readonly Lead[],
  { x, columnWidth }: Swarm,
  y: number,
): void {
  const { locale, palette } = pen;
  const style = { size: 11, color: palette.wet } as const;
  const dropWidth = 9;
  const texts = leads.map(({ precipitation }) =>
    precipitation === null ? DASH : locale.measure('precipitation', precipitation),
  );
  const widest = Math.max(...texts.map((text) => pen.measure(text, style)));
  if (widest > columnWidth - 2) return;
  for (const [index, text] of texts.entries()) {
    pen.pin({ x: x(index), y }, (cell) => {
      if (text === DASH || widest + dropWidth > columnWidth - 2)
        return void cell.text(text, { x: 0, y: 0 }, { ...style, align: 'middle' });
      const left = -(cell.measure(text, style) + dropWidth) / 2 + 2;
      drawDrop(cell, { x: left + 2, y: 0 }, 8.5, palette.wet);
      cell.text(text, { x: left + dropWidth, y: 0 }, style);
    });
  }
}

function drawMeans(pen: Pen, leads: readonly Lead[], { x, y }: Swarm): void {
  const points = leads.map(({ temperature }, index) =>
    temperature === null ? null : { x: x(index), y: y(temperature) },
  );
  const { text } = pen.palette;
  pen.path(splitAtGaps(points).map(polylinePath).join(''), {
    stroke: text,
    strokeWidth: pen.engraved ? 1.1 : 1.6,
  });
  for (const point of points) if (point) drawDot(pen, point, text);
}

function drawScale(
  pen: Pen,
  levels: readonly number[],
  { y }: Swarm,
  left: number,
  right: number,
): void {
  const { locale, palette } = pen;
  const lines = levels.map((level) => d`M${left} ${Math.floor(y(level)) + 0.5}H${right}`);
  pen.path(lines.join(''), { stroke: palette.grid });
  if (left === 0) return;
  for (const level of levels) {
    const text = `${locale.amount('temperatureChange', level, 0)}°${level === levels.at(-1) ? '+' : ''}`;
    pen.label(
      text,
      { x: left - 5, y: y(level) + 4 },
      { size: 11, color: palette.muted, align: 'end' },
    );
  }
}

export function draw(changes: ForecastChanges, { width, height }: Size, pen: Pen): void {
  const { units } = pen.locale;
  const left =
    width >= SHOWN_FROM.scaleWidth && height >= SHOWN_FROM.precipitationHeight ? SCALE_WIDTH : 0;
  const leads = leadsThatFit(changes.leads, width - left);
  const columnWidth = (width - left) / leads.length;
  const x = (index: number): number => left + (index + 0.5) * columnWidth;

  const top = drawHeads(pen, leads, x, columnWidth, height);
  const hasPrecipitation =
    height >= SHOWN_FROM.precipitationHeight && leads.some((lead) => lead.precipitation !== null);
  const bottom = height - 4 - (hasPrecipitation && columnWidth >= 44 ? PRECIPITATION_HEIGHT : 0);
  if (bottom - top < SHOWN_FROM.plotHeight) return;

  const step = toMetric('temperatureChange', units === 'us' ? STEP.us : STEP.metric, units);
  const largestMean = Math.max(0, ...known(leads.map(({ temperature }) => temperature)));
  const steps = Math.max(2, Math.ceil((largestMean * 1.8) / step));
  const y = (change: number): number =>
    bottom - Math.min(1, change / (steps * step)) * (bottom - top - 4);
  const dotSize = clamp(Math.min(columnWidth / 12, (bottom - top) / 18), 2.6, 7);
  const swarm = { x, y, columnWidth, dotSize, threshold: step };

  const levels = Array.from({ length: steps + 1 }, (_, index) => index * step);
  drawScale(pen, levels, swarm, left, width);
  if (pen.engraved) {
    const area = { x: left, y: top - 2, width: width - left, height: bottom - top + 6 };
    pen.rect(
      { ...area, height: y(step) - area.y },
      { fill: pen.hatch(pen.palette.accent, { spacing: 4, weight: 0.3 }) },
    );
    pen.rect(area, { stroke: pen.palette.text, strokeWidth: 0.8 });
  }
  if (bottom - top >= SHOWN_FROM.dotsHeight) drawSwarms(pen, leads, swarm);
  drawMeans(pen, leads, swarm);
  if (bottom < height - PRECIPITATION_HEIGHT) drawPrecipitationRow(pen, leads, swarm, height - 3);
}
