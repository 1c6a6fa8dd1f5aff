// What lies over the way: darkness, and precipitation that falls the denser the heavier it is.
import { clamp } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Area } from '../../graphics/layout/size.ts';
import { isWet, weatherOf } from '../meteogram/spells.ts';
import type { Layout } from './layout.ts';
import type { Journey, Stretch } from './model.ts';
import { findRuns, findWetRuns, toStep } from './runs.ts';

/** Pixels between streaks: in drizzle, and from `HEAVY` mm an hour on. */
const STREAK_SPACING = { widest: 12, closest: 4.5 };
const HEAVY = 5;
/** Streaks begin at these depths in turn, so that their dashes form no rows. */
const STAGGER = [0, 7, 3, 10];

function isSnow(stretch: Stretch): boolean {
  return ['snow', 'heavySnow'].includes(weatherOf({ steps: [toStep(stretch)] }));
}

function spacingOf({ precipitation }: Stretch): number {
  const strength = Math.sqrt(clamp((precipitation ?? 0) / HEAVY, 0, 1));
  return STREAK_SPACING.widest - strength * (STREAK_SPACING.widest - STREAK_SPACING.closest);
}

function drawPrecipitation({ stretches }: Journey, { xOf }: Layout, lane: Area, pen: Pen): void {
  const streaks = { rain: '', snow: '' };
  const bottom = lane.y + lane.height - 2;
  let count = 0;
  for (const run of findWetRuns(stretches)) {
    let x = xOf(run.fromKm) + 3;
    for (const stretch of run.stretches) {
      const form = isSnow(stretch) ? 'snow' : 'rain';
      for (; x < xOf(stretch.toKm); x += spacingOf(stretch)) {
        const top = lane.y + 2 + (STAGGER[count++ % STAGGER.length] ?? 0);
        streaks[form] += d`M${x} ${top}V${bottom}`;
      }
    }
    const area = { ...lane, x: xOf(run.fromKm), width: xOf(run.toKm) - xOf(run.fromKm) };
    if (!pen.engraved) pen.rect(area, pen.tone(pen.palette.water, 0.12), 4);
  }
  const stroke = pen.engraved ? pen.palette.wet : pen.palette.water;
  pen.path(streaks.rain, {
    stroke,
    strokeWidth: pen.engraved ? 0.8 : 1.4,
    dash: [6, 7],
    round: true,
  });
  pen.path(streaks.snow, { stroke, strokeWidth: 2.6, dash: [0.1, 13], round: true });
}

export function drawSky(model: Journey, layout: Layout, lane: Area, pen: Pen): void {
  const { xOf } = layout;
  const nights = findRuns(model.stretches, ({ isNight }) => isNight || undefined);
  const darkness = nights.map(
    ({ fromKm, toKm }) => d`M${xOf(fromKm)} ${lane.y}H${xOf(toKm)}v${lane.height}H${xOf(fromKm)}z`,
  );
  if (darkness.length > 0) {
    const { night, text } = pen.palette;
    const fill = pen.engraved ? pen.hatch(text, { angle: 0, weight: 0.3 }) : night;
    pen.path(darkness.join(''), { fill });
  }
  drawPrecipitation(model, layout, lane, pen);
}

/** Each wet stop gets its rate under its icon, on a plate that the streaks do not cross. */
export function labelRain({ columns, type }: Layout, lane: Area, pen: Pen): void {
  const { background, wet } = pen.palette;
  const size = Math.max(11, type - 1);
  const style = { size, role: 'title', color: wet, align: 'middle' } as const;
  for (const { stop, x } of columns) {
    if (stop.precipitation === null || !isWet(toStep(stop))) continue;
    const rate = pen.locale.measure('precipitationRate', stop.precipitation);
    const [width, height] = [pen.measure(rate, style) + 6, size + 5];
    pen.pin({ x, y: lane.y + 3 }, (tag) => {
      const plate = { x: -width / 2, y: 0, width, height };
      if (!tag.isFree(plate)) return;
      tag.rect(plate, { fill: background }, height / 2);
      tag.text(rate, { x: 0, y: size + 1 }, style);
      tag.reserve(plate);
    });
  }
}
