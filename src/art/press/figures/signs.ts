import type { Form, Trend } from '../../../conditions/traits.ts';
import { d, group, join, path } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import type { SceneContext } from '../context.ts';
import { placement } from '../layers.ts';
import { ICE, inTurn, mark } from '../marks.ts';
import { fillAndStroke, ROUND, stroke } from '../paths.ts';

/** The width of band `row` of `rows`, as a share: a wedge that points the way of the arrow. */
export function wedge(trend: Trend | undefined, row: number, rows: number): number {
  const down = row / (rows - 1);
  if (trend === 'growing') return 0.36 + 0.64 * down;
  return trend === 'easing' ? 1 - 0.64 * down : 0.9;
}

/** One entry of the cartouche, drawn about the origin and at most 76 high. */
export interface Sign {
  width: number;
  figure: string;
}

/** The fewer the marks, the larger they can be. Five stand in two rows. */
const MARK_SIZES: Record<number, { spacing: number; scale: number; stagger: number }> = {
  2: { spacing: 58, scale: 1.3, stagger: 0 },
  3: { spacing: 52, scale: 1.2, stagger: 0 },
  5: { spacing: 35, scale: 1, stagger: 13 },
};

/** Two, three or five marks, which say what falls and how hard. */
export function marksSign(
  { style, defs }: SceneContext,
  forms: readonly Form[],
  count: number,
): Sign {
  const { ink, deep } = style.pigments;
  const colors = { ink, white: '#fff', water: deep, ice: ICE, weight: 2.8 };
  const { spacing, scale, stagger } = MARK_SIZES[count] ?? { spacing: 0, scale: 1.3, stagger: 0 };
  const marks = inTurn(forms, count).map((form, index) => {
    const x = (index - (count - 1) / 2) * spacing;

    const transform = placement(x, index % 2 ? stagger : -stagger, scale);
    return defs.use(form, () => mark(form, colors), { transform });
  });
  return { width: (count - 1) * spacing + 42 * scale, figure: join(marks) };
}

function under({ width, figure }: Sign, heading: string): Sign {
  return { width, figure: heading + group({ transform: placement(0, 11, 0.86) }, figure) };
}

/** A broken rule over the marks: it falls at times. */
export function underBrokenRule({ style }: SceneContext, sign: Sign): Sign {
  const dash = Math.round(sign.width / 4.2);
  const gap = Math.round(dash * 0.6);
  const rule = d`M${-dash * 1.5 - gap}-29` + `h${dash}m${gap} 0`.repeat(3);
  return under(sign, path(rule, stroke(style.pigments.warm, 8)));
}

/** Icicles over the marks: it freezes where it lands. */
export function underIcicles({ style }: SceneContext, sign: Sign): Sign {
  const pairs = Math.round(sign.width / 30);
  const icicles = `M${-pairs * 15}-36v6${'l8 22 8-22 7 12 7-12'.repeat(pairs)}v-6z`;
  return under(sign, path(icicles, fillAndStroke(ICE, style.pigments.ink, 2.4)));
}

/** It ended within the past hour. */
export function hourglassSign({ style }: SceneContext): Sign {
  const { ink, warm } = style.pigments;
  return {
    width: 42,
    figure: join(
      path('M-15-28q0 20 13 28-13 8-13 28h30Q15 8 2 0q13-8 13-28z', fillAndStroke('#fff', ink, 3)),
      path('M-13 27q1-13 13-17 12 4 13 17zM-8-12H8L0-2z', { fill: warm }),
      path('M-21-30h42m0 60h-42', stroke(ink, 6)),
    ),
  };
}

/** The triangle by which weather charts show showers. */
export function showersSign({ style }: SceneContext): Sign {
  const { ink, gold } = style.pigments;
  return { width: 40, figure: path('M-19-21h38L0 25z', fillAndStroke(gold, ink, 4)) };
}

export function boltSign({ style }: SceneContext): Sign {
  const { ink, gold } = style.pigments;
  const bolt = 'M-4-31h20L4-8h14l-30 40 7-28h-13z';
  return { width: 38, figure: path(bolt, fillAndStroke(gold, ink, 3)) };
}

/** Two level bars for mist and three for fog, as on weather charts. */
export function barsSign({ style }: SceneContext, count: number, trend?: Trend): Sign {
  const bars = times(count, (row) => {
    const half = Math.round(40 * wedge(trend, row, count));
    return `M${-half} ${(row - (count - 1) / 2) * 20}H${half}`;
  });
  return { width: 82, figure: path(bars, { ...stroke(style.pigments.deep, 9), ...ROUND }) };
}

/** A feather of frost. */
export function rimeSign({ style }: SceneContext): Sign {
  const barbs = times(3, (row) => `M-17 ${row * 17 - 26}l17 14 17-14`);
  const lines = ['M0 31V-29', barbs];
  const figure = path(lines, stroke(style.pigments.ink, 9)) + path(lines, stroke(ICE, 4.6));
  return { width: 44, figure: group(ROUND, figure) };
}

const GUSTS = [
  'M-42-4h62a11 11 0 1 0-10-16',
  'M-42 11h40a9 9 0 1 1-8 13',
  'M-42-19h24M14 11h18a9 9 0 1 1-8 13',
];

/** One to three lines of wind that end in scrolls. */
export function windSign(color: string, count: number): Sign {
  return { width: 86, figure: path(GUSTS.slice(0, count), { ...stroke(color, 7), ...ROUND }) };
}

/** A heap of grains: sand or dust. */
export function grainsSign(color: string): Sign {
  const grains = 'M-9-20h0m18 4h0M-16-1h0M1 1h0m16 2h0M-9 19h0m18 2h0';
  return { width: 44, figure: path(grains, { ...stroke(color, 10), ...ROUND }) };
}

/** Up for more, down for less. */
export function arrowSign({ style }: SceneContext, trend: Trend | undefined): Sign | undefined {
  if (!trend || trend === 'steady') return undefined;
  const { warm, ink } = style.pigments;
  const transform = trend === 'easing' && 'scale(-1)';
  const arrow = 'M0-32 19-4H7v35H-7V-4h-12z';
  return { width: 40, figure: path(arrow, { ...fillAndStroke(warm, ink, 2.4), transform }) };
}

/** A snowdrift under the sign: it blows along the ground. */
export function overDrift({ style }: SceneContext, { width, figure }: Sign): Sign {
  const drift = path(
    'M-44 35Q0 32 20 14q4 16 24 21z',
    fillAndStroke('#fff', style.pigments.ink, 3),
  );
  return { width, figure: drift + group({ transform: placement(0, -10, 0.8) }, figure) };
}
