import { known, maxBy } from '../../core/numbers.ts';
import { toMetric, toUnits } from '../../core/units.ts';
import { drawDot } from '../../graphics/charts/marks.ts';
import { curvePath } from '../../graphics/drawing/curves.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Marine } from './model.ts';
import { ROUGH_ABOVE } from './scales.ts';
import { saySeconds } from './summary.ts';
import { drawWater, keepWithin, LABEL_ROOM, labelMargin, type Lane, traceHours } from './water.ts';

/** In m, so that a ripple is no surf. */
const LEAST_TOP = 1.5;
/** In the reader's unit. */
const TICK_STEPS = [0.5, 1, 2, 5, 10, 20, 50];
/** In pixels. */
const TICK_SPACING = 20;
const FIGURE_FROM_HEIGHT = 34;
const DETAIL_FROM_HEIGHT = 56;
/** Where along the lane the swell's name is tried. */
const NAME_PLACES = [0.85, 0.7, 0.55, 0.4, 0.2];

type Scale = (height: number) => number;

function drawTicks(pen: Pen, lane: Lane, top: number, yOf: Scale): void {
  const { locale } = pen;
  const inMetres = (amount: number): number => toMetric('height', amount, locale.units);
  const step = TICK_STEPS.find((amount) => yOf(0) - yOf(inMetres(amount)) >= TICK_SPACING);
  if (step === undefined || lane.x === 0) return;
  for (let tick = step; tick <= toUnits('height', top, locale.units); tick += step) {
    const y = yOf(inMetres(tick));
    pen.line(
      { x: lane.x, y },
      { x: lane.x + lane.width, y },
      { stroke: pen.palette.grid, opacity: 0.6 },
    );
    labelMargin(pen, locale.measure('height', inMetres(tick)), lane, y + 4);
  }
}

/** Colours the surface where the sea is rough, and says from which height that is. */
function markRough(pen: Pen, model: Marine, lane: Lane, yOf: Scale): void {
  const { palette, locale } = pen;
  const [y, right] = [yOf(ROUGH_ABOVE), lane.x + lane.width];
  const color = pen.engraved ? palette.accent : palette.warm;
  const surface = traceHours(model, lane.axis, ({ waves }) => waves.height, yOf);
  const rough = surface.map((point) => (point && point.y < y ? point : null));
  pen.path(curvePath(rough), { stroke: color, strokeWidth: 2.6, round: true });
  if (lane.height < DETAIL_FROM_HEIGHT) return;
  pen.line({ x: lane.x, y }, { x: right, y }, { stroke: color, strokeWidth: 0.8, dash: [3, 3] });

  const text = locale.say('marine.roughAbove', { height: locale.measure('height', ROUGH_ABOVE) });
  const style = { size: 11, role: 'aside', color, halo: pen.engraved } as const;
  const width = pen.measure(text, style) + 12;
  const isClear = (from: number): boolean =>
    !rough.some((point) => point && point.x >= from && point.x <= from + width);
  const places = [
    ...(isClear(right - width) ? [{ x: right - 5, y: y - 4, align: 'end' as const }] : []),
    ...(isClear(lane.x) ? [{ x: lane.x + 12, y: y - 4 }] : []),
  ];
  pen.label(text, places, style);
}

function nameCurves(pen: Pen, { hours }: Marine, lane: Lane, yOf: Scale): void {
  const { locale, palette } = pen;
  const style = { size: 11, role: 'aside', align: 'middle', halo: pen.engraved } as const;
  const placesOf = (curve: 'waves' | 'swell', offset: number): { x: number; y: number }[] =>
    NAME_PLACES.flatMap((share) => {
      const hour = hours[Math.floor(share * hours.length)];
      const height = hour?.[curve].height ?? null;
      if (!hour || height === null) return [];
      const y = yOf(height) + offset;
      return y < yOf(0) - 2 ? [{ x: lane.axis.x(hour.time), y }] : [];
    });
  pen.label(locale.say('marine.swell'), placesOf('swell', 16), style);
  pen.label(locale.say('marine.waves'), placesOf('waves', -9), { ...style, color: palette.wet });
}

export function drawWaves(pen: Pen, model: Marine, lane: Lane): void {
  const { locale, palette } = pen;
  const { hours, closing } = model;
  const all = closing ? [...hours, closing] : hours;
  const top = Math.max(
    LEAST_TOP,
    ...known(all.flatMap(({ waves, swell }) => [waves.height, swell.height])),
  );
  const hasFigure = lane.height >= FIGURE_FROM_HEIGHT;
  const reach = lane.height - (hasFigure ? LABEL_ROOM : 3);
  const yOf: Scale = (height) => lane.y + lane.height - (height / top) * reach;
  const hasDetail = lane.height >= DETAIL_FROM_HEIGHT;

  drawTicks(pen, lane, top, yOf);
  drawWater(
    pen,
    traceHours(model, lane.axis, ({ waves }) => waves.height, yOf),
    lane,
    palette.water,
  );
  if (hasDetail) {
    const swell = traceHours(model, lane.axis, (hour) => hour.swell.height, yOf);
    pen.path(curvePath(swell), { stroke: palette.text, strokeWidth: 1.2, dash: [5, 3] });
  }

  const peak = maxBy(hours, ({ waves }) => waves.height);
  const height = peak?.waves.height ?? null;
  if (!peak || height === null) return;
  const at = { x: lane.axis.x(peak.time), y: yOf(height) };
  const period = saySeconds(peak.waves.period, locale);
  const figure = [
    { text: locale.measure('height', height), size: 13, role: 'title', color: palette.accent },
    { text: period && ` · ${period}`, size: 11, color: palette.muted },
  ] as const;
  const x = keepWithin(lane, at.x, pen.measure(figure));
  if (hasFigure) pen.label(figure, { x, y: at.y - 8 }, { align: 'middle', halo: pen.engraved });
  const isRough = height > ROUGH_ABOVE;
  if (isRough) markRough(pen, model, lane, yOf);
  if (hasFigure) drawDot(pen, at, isRough ? palette.warm : palette.water);
  if (hasDetail) nameCurves(pen, model, lane, yOf);
}
