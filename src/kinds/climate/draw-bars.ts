// A bar runs from a day's low to its high. It is coloured only where it leaves the normal range.
import { clamp } from '../../core/numbers.ts';
import { d } from '../../core/svg.ts';
import { bandPath } from '../../graphics/drawing/curves.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Column, DayAxis } from './columns.ts';

const BAR = { share: 0.56, widest: 16 };
/** The normal is smooth, so this many points draw it. */
const BAND_POINTS = 16;

type Zone = 'warm' | 'usual' | 'cold';
type Scale = (celsius: number) => number;

interface Piece {
  zone: Zone;
  x: number;
  top: number;
  bottom: number;
}

export function barWidthOf({ columnWidth }: DayAxis): number {
  return Math.min(BAR.widest, columnWidth * BAR.share);
}

export function drawNormalRange(pen: Pen, { columns, left, right }: DayAxis, y: Scale): void {
  const stride = Math.ceil(columns.length / BAND_POINTS);
  const last = columns.length - 1;
  const points = columns.flatMap(({ x, normal: { high, low } }, index) => {
    if (index % stride > 0 && index < last) return [];
    if (high === null || low === null) return [null];
    return [{ x: index === 0 ? left : index === last ? right : x, top: y(high), bottom: y(low) }];
  });
  const { night, muted, text } = pen.palette;
  const paint = pen.engraved
    ? { fill: pen.hatch(night, { angle: 0, weight: 0.45 }), stroke: text, strokeWidth: 0.6 }
    : { fill: muted, opacity: 0.2 };
  pen.path(bandPath(points), paint);
}

/** From top to bottom. `inset` leaves room for round ends. */
function piecesOf({ x, high, low, normal }: Column, y: Scale, inset: number): Piece[] {
  if (high === null || low === null) return [];
  const middle = (y(high) + y(low)) / 2;
  const top = Math.min(y(high) + inset, middle - 0.5);
  const bottom = Math.max(y(low) - inset, middle + 0.5);
  const upper = clamp(normal.high === null ? top : y(normal.high), top, bottom);
  const lower = clamp(normal.low === null ? bottom : y(normal.low), upper, bottom);
  const pieces: Piece[] = [
    { zone: 'warm', x, top, bottom: upper },
    { zone: 'usual', x, top: upper, bottom: lower },
    { zone: 'cold', x, top: lower, bottom },
  ];
  return pieces.filter((piece) => piece.bottom > piece.top);
}

function drawEngravedBars(pen: Pen, axis: DayAxis, y: Scale): void {
  const { accent, background, water, text } = pen.palette;
  const width = barWidthOf(axis);
  const pieces = axis.columns.flatMap((column) => piecesOf(column, y, 0));
  const fills = { warm: accent, usual: background, cold: water };
  for (const [zone, fill] of Object.entries(fills)) {
    const boxes = pieces
      .filter((piece) => piece.zone === zone)
      .map(({ x, top, bottom }) => d`M${x - width / 2} ${top}h${width}V${bottom}h${-width}z`);
    pen.path(boxes.join(''), { fill, stroke: text, strokeWidth: 0.7 });
  }
}

function drawFlatBars(pen: Pen, axis: DayAxis, y: Scale): void {
  const { palette, colors } = pen;
  const strokeWidth = barWidthOf(axis);
  const bars = axis.columns.map((column) => piecesOf(column, y, strokeWidth / 2));
  const strokes = {
    usual: colors.mix(palette.muted, palette.background, 0.35),
    warm: colors.temperature(29),
    cold: colors.temperature(0),
  };
  // Strokes keep their width when a frame stretches. The ends come first, so that joints are straight.
  const ends = bars.flatMap((pieces) => {
    const [first, last] = [pieces[0], pieces.at(-1)];
    return first && last
      ? [
          { ...first, bottom: first.top },
          { ...last, top: last.bottom },
        ]
      : [];
  });
  for (const [pieces, round] of [
    [ends, true],
    [bars.flat(), false],
  ] as const) {
    for (const [zone, stroke] of Object.entries(strokes)) {
      const lines = pieces
        .filter((piece) => piece.zone === zone)
        .map(({ x, top, bottom }) => d`M${x} ${top}v${bottom - top}`);
      pen.path(lines.join(''), { stroke, strokeWidth, round });
    }
  }
}

export function drawBars(pen: Pen, axis: DayAxis, y: Scale): void {
  (pen.engraved ? drawEngravedBars : drawFlatBars)(pen, axis, y);
}
