// The rows under the bars: precipitation, each day's anomaly, and the dates.
import { known } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import { toUnits } from '../../core/units.ts';
import { polylinePath } from '../../graphics/drawing/curves.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { DayAxis } from './columns.ts';
import { barWidthOf } from './draw-bars.ts';
import { anomalyOf, type Climate, precipitationTotals } from './model.ts';

/** In mm a day, so that a dry month's one shower is no flood. */
const LEAST_SPAN = 10;
/** In K. */
const NOTABLE_ANOMALY = 3;
const DATE_SPACING = 22;
const DATE_STEPS = [1, 2, 7, 14];
const MONTHS_FROM_DAYS = 90;

export function drawPrecipitation(pen: Pen, axis: DayAxis, top: number, bottom: number): void {
  const { palette } = pen;
  const { columns } = axis;
  const amounts = columns.flatMap(({ precipitation, normal }) => [
    precipitation,
    normal.precipitation,
  ]);
  const scale = (bottom - top) / Math.max(LEAST_SPAN, ...known(amounts));
  const bars = columns.map(({ x, precipitation }) =>
    precipitation ? d`M${x} ${bottom}v${-Math.max(1.2, precipitation * scale)}` : '',
  );
  pen.line(
    { x: axis.left, y: bottom },
    { x: axis.right, y: bottom },
    { stroke: pen.engraved ? palette.text : palette.grid },
  );
  pen.path(bars.join(''), { stroke: palette.water, strokeWidth: barWidthOf(axis) });

  const usual = columns.flatMap(({ x, normal: { precipitation } }, index) => {
    const isDrawn = index % 4 === 0 || index === columns.length - 1;
    return isDrawn && precipitation !== null ? [{ x, y: bottom - precipitation * scale }] : [];
  });
  pen.path(polylinePath(usual), { stroke: palette.muted, dash: [2, 3] });
}

/** The total over its normal, in the margin. */
export function labelPrecipitation(pen: Pen, climate: Climate, x: number, bottom: number): void {
  const totals = precipitationTotals(climate);
  if (!totals) return;
  const { locale, palette } = pen;
  const usually = locale.say('climate.usually', {
    amount: locale.measure('precipitation', totals.normal),
  });
  pen.pin({ x, y: bottom }, (margin) => {
    margin.text(
      locale.measure('precipitation', totals.fallen),
      { x: 0, y: -14 },
      { role: 'title', color: palette.wet },
    );
    margin.text(usually, { x: 0, y: -1 }, { size: 11, role: 'aside', color: palette.muted });
  });
}

export function drawAnomalies(pen: Pen, { columns }: DayAxis, y: number): void {
  const { locale, palette } = pen;
  for (const column of columns) {
    const anomaly = anomalyOf(column);
    const shown = toUnits('temperatureChange', anomaly, locale.units, 0);
    const isNotable = anomaly !== null && Math.abs(anomaly) >= NOTABLE_ANOMALY;
    const style = isNotable
      ? ({ role: 'title', color: anomaly > 0 ? palette.warm : palette.cold } as const)
      : { color: palette.muted };
    const sign = shown !== null && shown > 0 ? '+' : '';
    pen.text(
      sign + locale.number(shown),
      { x: column.x, y },
      { ...style, size: 11, align: 'middle' },
    );
  }
}

/** Counts back from yesterday in days or weeks. A long range has the first of each month. */
export function drawDates(pen: Pen, { days }: Climate, axis: DayAxis, y: number): void {
  const { locale, palette } = pen;
  const needed = pen.measure(locale.dayAndMonth('2000-09-28'), { size: 11 }) + DATE_SPACING;
  const step = DATE_STEPS.find((count) => count * axis.dayWidth >= needed) ?? 28;
  const monthStep = [1, 2, 3].find((count) => count * 28 * axis.dayWidth >= needed) ?? 6;

  for (const [index, { date }] of [...days.entries()].reverse()) {
    const startsMonth = date.endsWith('-01') && (Number(date.slice(5, 7)) - 1) % monthStep === 0;
    if (days.length >= MONTHS_FROM_DAYS ? !startsMonth : (days.length - 1 - index) % step > 0)
      continue;
    pen.label(
      locale.dayAndMonth(date),
      { x: axis.x(index), y },
      { size: 11, color: palette.muted, align: 'middle' },
    );
  }
}
