/** The marks of what falls: their shape tells the form, their count the intensity. */
import type { Form, Intensity, Precipitation } from '../../../../conditions/traits.ts';
import { join } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { SPARKLE } from './figures.ts';

/** Relative path data, from the middle of a mark that is some nine units high. */
export const MARKS: Readonly<Record<Form, string>> = {
  drizzle: 'm1-4h0m-1 4h0m-1 4h0',
  rain: 'm1.5-5-3.3 6.6a1.9 1.9 0 1 0 3.6 1z',
  snow: 'm0-4v8m-3.5-6 7 4m0-4-7 4',
  'snow-grains': 'm-2-3.5.5.3m2.7 2.2.5.3m-3.2 3.5.5.3',
  'diamond-dust': SPARKLE,
  'star-crystals':
    'm0-5 .8 3.6 3.5-1.1-2.7 2.5 2.7 2.5-3.5-1.1-.8 3.6-.8-3.6-3.5 1.1 2.7-2.5-2.7-2.5 3.5 1.1z',
  'ice-pellets': 'm0-4 3 4-3 4-3-4z',
  'snow-pellets': 'm0-3 3.2 5q-3.2 2-6.4 0z',
  hail: 'm-3 0a3 3 0 0 0 6 0 3 3 0 0 0-6 0z',
};

const SLOW_FORMS: readonly Form[] = ['snow', 'snow-grains', 'diamond-dust', 'star-crystals'];

export function fallsSlowly(form: Form): boolean {
  return SLOW_FORMS.includes(form);
}

export function isLiquid(form: Form): boolean {
  return form === 'rain' || form === 'drizzle';
}

/** Hail and pellets, which bounce and lie about. */
export function isStone(form: Form): boolean {
  return !isLiquid(form) && !fallsSlowly(form);
}

/** Across, and whether the mark hangs high (−1) or low (1). */
type Row = Readonly<Record<Intensity, readonly Point[]>>;

// prettier-ignore
const OPEN_ROW: Row = {
  light: [[-7, -0.5], [7, 0.5]],
  moderate: [[-13, -0.6], [0, 0.6], [13, -0.6]],
  heavy: [[-18, -1], [-9, 1], [0, -1], [9, 1], [18, -1]],
};

// prettier-ignore
const ROW_ROUND_A_BOLT: Row = {
  light: [[-16, 0], [17, 0]],
  moderate: [[-20, -0.8], [-13, 1], [17, -0.2]],
  heavy: [[-23, -1], [-18, 1.3], [-13, -1], [14, 1.3], [21, -0.7]],
};

interface Layout {
  /** Half the distance between the high and the low marks. */
  stagger: number;
  roundBolt?: boolean;
}

/** The marks about the origin, in two groups that fall in turn. A mixture gives each group a form. */
export function fallingMarks(
  { forms, intensity }: Precipitation,
  { stagger, roundBolt }: Layout,
  paint: (form: Form, points: readonly Point[]) => string,
): string {
  const row = (roundBolt ? ROW_ROUND_A_BOLT : OPEN_ROW)[intensity];
  const points = row.map(([x, level]): Point => [x, level * stagger]);
  const [first = 'rain', second = first] = forms;
  const turn = (parity: number): Point[] => points.filter((_, index) => index % 2 === parity);
  const slow = forms.every(fallsSlowly);
  return join(
    moving(slow ? 'float' : 'drop', paint(first, turn(0))),
    moving(slow ? 'floatNext' : 'dropNext', paint(second, turn(1))),
  );
}
