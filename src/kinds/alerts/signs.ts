// The colours and signs of the levels and of the answers without a warning.
import { d } from '../../core/svg.ts';
import type { Pen } from '../../graphics/drawing/pen.ts';
import type { Point } from '../../graphics/layout/size.ts';
import { type Alert, type Level, levelOf } from './model.ts';

export interface LevelInks {
  fill: string;
  /** For what stands on the fill. */
  ink: string;
  /** Of a sign that stands on hatching. */
  outline?: string;
}

const YELLOW = { fill: '#ffdd33', ink: '#1f1a05' };
const ORANGE = { fill: '#fb9a1e', ink: '#1f1405' };
const RED = { fill: '#d01c24', ink: '#ffffff' };

/** Official colours are the same in every theme. The severities have those of the DWD. */
const INKS: Readonly<Record<Level, LevelInks>> = {
  yellow: YELLOW,
  orange: ORANGE,
  red: RED,
  minor: YELLOW,
  moderate: ORANGE,
  severe: RED,
  extreme: { fill: '#8e1a8c', ink: '#ffffff' },
  unknown: { fill: '#5a6b94', ink: '#ffffff' },
};

export function inksOf(alert: Alert, { colors }: Pen): LevelInks {
  const { fill, ink } = INKS[levelOf(alert)];
  return { fill: colors.pick(fill, fill), ink: colors.pick(ink, ink) };
}

/** A triangle with an exclamation mark, about its centre. */
export function drawWarningSign(pen: Pen, centre: Point, size: number, inks: LevelInks): void {
  const half = size * 0.44;
  const weight = size * 0.115;
  pen.pin(centre, (sign) => {
    const triangle = d`M0 ${-half * 0.9}L${half} ${half * 0.82}H${-half}z`;
    if (inks.outline)
      sign.path(triangle, { stroke: inks.outline, strokeWidth: weight + 2, round: true });
    sign.path(triangle, { fill: inks.ink, stroke: inks.ink, strokeWidth: weight, round: true });
    const stroke = { stroke: inks.fill, strokeWidth: weight, round: true };
    sign.path(d`M0 ${-half * 0.32}V${half * 0.2}M0 ${half * 0.58}v.1`, stroke);
  });
}

/** The rays of a seal, as a print has round its emblems. */
function raysPath(inner: number, outer: number): string {
  const count = 48;
  return Array.from({ length: count }, (_, index) => {
    const angle = (index / count) * 2 * Math.PI;
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const reach = index % 2 ? (inner + outer) / 2 : outer;
    return d`M${x * inner} ${y * inner}L${x * reach} ${y * reach}`;
  }).join('');
}

/** A tick in a ring for "none", and a question mark in a broken ring for "not known". */
export function drawAnswerSign(pen: Pen, centre: Point, size: number, isClear: boolean): void {
  const color = isClear ? pen.palette.good : pen.palette.muted;
  const isLarge = size >= 40;
  const radius = size * (isLarge ? 0.37 : 0.46);
  const unit = radius / 10;
  const stroke = { stroke: color, strokeWidth: Math.max(1.4, unit * 1.3), round: true };
  const tick = d`M${-4.4 * unit} ${0.4 * unit}l${3 * unit} ${3 * unit}l${5.8 * unit} ${-6.4 * unit}`;
  const hook = d`M${-3 * unit} ${-2.4 * unit}a${3 * unit} ${3 * unit} 0 1 1 ${4.4 * unit} ${2.6 * unit}`;
  const stem = d`q${-1.4 * unit} ${0.8 * unit} ${-1.4 * unit} ${2 * unit}M0 ${5.4 * unit}v.1`;

  function draw(sign: Pen): void {
    const origin = { x: 0, y: 0 };
    if (isLarge && pen.engraved)
      sign.path(raysPath(radius + 3, size / 2), { stroke: color, strokeWidth: 0.7 });
    else if (isLarge) sign.circle(origin, size / 2, { fill: color, opacity: 0.14 });
    const dash = isClear || !isLarge ? undefined : [unit * 3, unit * 2.2];
    sign.circle(origin, radius, { stroke: color, strokeWidth: Math.max(1.1, unit * 0.7), dash });
    sign.path(isClear ? tick : hook + stem, stroke);
  }
  pen.pin(centre, draw, { keepSides: true });
}
