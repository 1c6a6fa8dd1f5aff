// Where the waves and the wind come from. North is up in every language.
import { d } from '../../core/svg.ts';
import { drawWindArrow } from '../../graphics/charts/wind.ts';
import { polylinePath, rotatePoints } from '../../graphics/drawing/curves.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Point } from '../../graphics/layout/size.ts';
import type { SeaHour } from './model.ts';
import { nameDirection } from './summary.ts';

const CENTRE = { x: 0, y: 0 };
/** How far each crest lies from the centre, in radii, on the side that the waves come from. */
const CRESTS = [0.82, 0.58, 0.34, 0.1, -0.14, -0.38, -0.62];
const TICKS = 16;

function trace(bearing: number, ...points: Point[]): string {
  return polylinePath(rotatePoints(points, bearing));
}

function drawTicks(pen: Pen, radius: number): void {
  const ticks = Array.from({ length: TICKS }, (_, tick) => {
    const length = tick % 4 === 0 ? 4 : 2;
    return trace((tick * 360) / TICKS, { x: 0, y: -radius }, { x: 0, y: -radius - length });
  });
  pen.path(ticks.join(''), { stroke: pen.palette.muted, strokeWidth: 0.8 });
}

/** The sea from above: crests that roll in, and fade as they go. */
function drawCrests(pen: Pen, radius: number, from: number): void {
  for (const [order, distance] of CRESTS.entries()) {
    const [half, y] = [radius * Math.sqrt(1 - distance ** 2) - 3, -distance * radius];
    const bow = [
      { x: -half, y },
      { x: 0, y: y + half * 0.28 },
      { x: half, y },
    ];
    const [start, bend, end] = rotatePoints(bow, from).map((point) => d`${point.x} ${point.y}`);
    const paint = { stroke: pen.palette.water, strokeWidth: 2 - order * 0.2, round: true };
    pen.path(`M${start}Q${bend} ${end}`, { ...paint, opacity: (10 - order) / 10 });
  }
}

/** The rose of an old chart: each point is half ink and half paper. */
function drawRose(pen: Pen, radius: number): void {
  const { text: ink, background } = pen.palette;
  pen.circle(CENTRE, radius - 3, { stroke: ink, strokeWidth: 0.5 });
  const waist = radius * 0.14;
  for (const [turn, length] of [
    [45, 0.62],
    [0, 0.9],
  ] as const) {
    const halves = (side: number): string =>
      [0, 90, 180, 270]
        .map((bearing) =>
          trace(
            bearing + turn,
            CENTRE,
            { x: side * waist, y: -waist },
            { x: 0, y: -radius * length },
          ),
        )
        .join('z');
    pen.path(`${halves(-1)}z`, { fill: background, stroke: ink, strokeWidth: 0.5 });
    pen.path(`${halves(1)}z`, { fill: ink });
  }
}

export function drawCompass(pen: Pen, { waves }: SeaHour, centre: Point, radius: number): void {
  const { palette, locale, engraved } = pen;
  const from = waves.direction;
  const draw = (compass: Pen): void => {
    if (!engraved) compass.circle(CENTRE, radius, { fill: palette.water, opacity: 0.16 });
    compass.circle(CENTRE, radius, {
      stroke: engraved ? palette.text : palette.muted,
      strokeWidth: 0.8,
    });
    drawTicks(compass, radius);
    if (engraved) drawRose(compass, radius);
    if (from !== null && engraved) {
      const [at = CENTRE] = rotatePoints([{ x: 0, y: -radius * 0.68 }], from);
      compass.path(trace(from, { x: 0, y: -radius }, { x: 0, y: -radius * 0.4 }), {
        stroke: palette.accent,
        strokeWidth: 1.8,
      });
      drawWindArrow(compass, at, from, radius * 0.4, palette.accent);
    } else if (from !== null) {
      drawCrests(compass, radius, from);
      drawWindArrow(compass, CENTRE, from, radius * 0.42, palette.text);
    }
    const style = { size: 11, color: palette.muted, align: 'middle' } as const;
    compass.label(nameDirection(0, locale), { x: 0, y: -radius - 6 }, style);
  };
  pen.pin(centre, draw, { keepSides: true });
}
