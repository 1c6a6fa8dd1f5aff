// Three plots side by side: coverage by lead, CRPS by lead, and the PIT histogram.
import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { RIGHT_COVERAGE, type Score, type Scores } from '../../../calibration/statistics/scores.ts';
import { percent } from '../../../calibration/verdict.ts';
import type { Pen } from '../../../graphics/drawing/pen.ts';
import type { Area, Size } from '../../../graphics/layout/size.ts';

const PANEL_GAP = 30;
const MARGIN = { top: 52, left: 36, bottom: 62 };
const WIDEST_BAR = 26;
/** The share of its slot that a pair of bars fills. */
const BARS_SHARE = 0.76;
const KEY = { swatch: 11, gap: 22, dash: 22 };

interface Slot {
  label: string;
  /** `null` where the raw forecast has no band to score. */
  raw: number | null;
  calibrated: number;
}

interface Panel {
  title: string;
  hint: string;
  axis: string;
  slots: Slot[];
  format: (value: number) => string;
  /** Where a perfect forecast's bars would end. */
  ideal?: number;
  /** The scale reaches this, even if no bar does. */
  top?: number;
}

function listPanels({ byLead, overall, hasSpread }: Scores): Panel[] {
  const isByDay = byLead.some(({ fromHours, toHours }) => fromHours !== toHours);
  const axis = isByDay ? 'Lead, up to so many hours' : 'Lead in hours';
  const slotsOf = (valueOf: (score: Score) => number, hasRaw: boolean): Slot[] =>
    byLead.map(({ toHours, raw, calibrated }) => ({
      label: String(toHours),
      raw: hasRaw ? valueOf(raw) : null,
      calibrated: valueOf(calibrated),
    }));
  const bins = overall.calibrated.pit;
  return [
    {
      title: 'Coverage',
      hint: 'How often the 10–90% band held. 80% is right',
      axis,
      slots: slotsOf(({ coverage }) => coverage, hasSpread),
      format: percent,
      ideal: RIGHT_COVERAGE,
      top: 1,
    },
    {
      title: 'CRPS',
      hint: hasSpread
        ? 'The error in K. Less is better'
        : 'In K. Raw has no band, so any band beats it',
      axis,
      slots: slotsOf(({ crps }) => crps, true),
      format: String,
    },
    {
      title: 'PIT histogram',
      hint: 'Where observations fell. Level is right',
      axis: 'Tenth of the forecast, cold to warm',
      slots: bins.map((share, index) => ({
        label: String(index + 1),
        raw: hasSpread ? (overall.raw.pit[index] ?? null) : null,
        calibrated: share,
      })),
      format: percent,
      ideal: 1 / bins.length,
      top: 2 / bins.length,
    },
  ];
}

function colorsOf({ colors, palette }: Pen): { raw: string; calibrated: string } {
  return { raw: colors.mix(palette.muted, palette.background, 0.5), calibrated: palette.water };
}

function drawIdeal(pen: Pen, left: number, right: number, y: number): void {
  pen.line({ x: left, y }, { x: right, y }, { stroke: pen.palette.warm, strokeWidth: 1.5 });
}

function drawBars(pen: Pen, slots: Slot[], plot: Area, y: ScaleLinear<number, number>): void {
  const colors = colorsOf(pen);
  const foot = plot.y + plot.height;
  const slotWidth = plot.width / slots.length;
  const barsInSlot = slots.some(({ raw }) => raw !== null) ? 2 : 1;
  const width = Math.min(WIDEST_BAR, (slotWidth * BARS_SHARE) / barsInSlot);
  const drawBar = (x: number, value: number, fill: string): void =>
    pen.rect({ x, y: y(value), width: width - 1, height: foot - y(value) }, { fill }, 2);

  for (const [index, { label, raw, calibrated }] of slots.entries()) {
    const middle = plot.x + (index + 0.5) * slotWidth;
    if (raw !== null) drawBar(middle - width, raw, colors.raw);
    drawBar(raw === null ? middle - width / 2 : middle, calibrated, colors.calibrated);
    pen.label(label, { x: middle, y: foot + 16 }, { size: 11, align: 'middle' });
  }
}

function drawPanel(pen: Pen, panel: Panel, { x, width, height }: Area): void {
  const { muted, grid } = pen.palette;
  const [left, right, foot] = [x + MARGIN.left, x + width, height - MARGIN.bottom];
  const plot = { x: left, y: MARGIN.top, width: right - left, height: foot - MARGIN.top };
  const tallest = Math.max(...panel.slots.flatMap(({ raw, calibrated }) => [raw ?? 0, calibrated]));
  const y = scaleLinear([0, Math.max(panel.top ?? 0, tallest)], [foot, plot.y]).nice(5);

  pen.text(panel.title, { x, y: 18 }, { size: 14, role: 'title' });
  pen.text(panel.hint, { x, y: 35 }, { color: muted, maxWidth: width });
  for (const tick of y.ticks(5)) {
    pen.line({ x: left, y: y(tick) }, { x: right, y: y(tick) }, { stroke: grid });
    const at = { x: left - 6, y: y(tick) + 4 };
    pen.label(panel.format(tick), at, { size: 11, color: muted, align: 'end' });
  }
  drawBars(pen, panel.slots, plot, y);
  if (panel.ideal !== undefined) drawIdeal(pen, left, right, y(panel.ideal));
  const axisAt = { x: left + plot.width / 2, y: foot + 33 };
  pen.text(panel.axis, axisAt, { size: 11, color: muted, align: 'middle' });
}

function drawKey(pen: Pen, baseline: number): void {
  const { raw, calibrated } = colorsOf(pen);
  let x = 0;
  for (const [name, fill] of Object.entries({ Raw: raw, Calibrated: calibrated })) {
    pen.rect({ x, y: baseline - 10, width: KEY.swatch, height: KEY.swatch }, { fill }, 2);
    const box = pen.text(name, { x: x + KEY.swatch + 6, y: baseline });
    x = box.x + box.width + KEY.gap;
  }
  drawIdeal(pen, x, x + KEY.dash, baseline - 4);
  pen.text('Ideal', { x: x + KEY.dash + 6, y: baseline });
}

export function drawScores(scores: Scores, { width, height }: Size, pen: Pen): void {
  const panels = listPanels(scores);
  const pitch = (width + PANEL_GAP) / panels.length;
  for (const [index, panel] of panels.entries()) {
    drawPanel(pen, panel, { x: index * pitch, y: 0, width: pitch - PANEL_GAP, height });
  }
  drawKey(pen, height - 4);
}
