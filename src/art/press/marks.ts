import type { Form } from '../../conditions/traits.ts';
import { join, path } from '../../core/svg.ts';
import { times } from '../kit/random.ts';
import { draw, fillAndStroke, line, type Outline, polar, polygon, ROUND, stroke } from './paths.ts';

/** The colours and line of the marks, which are drawn about 40 units across. */
export interface MarkStyle {
  ink: string;
  white: string;
  water: string;
  ice: string;
  weight: number;
}

/** The style that draws a mark as a blank of `color`, a little larger than itself. */
export function rimOf(color: string, weight: number): MarkStyle {
  return { ink: color, white: color, water: color, ice: color, weight };
}

/** A star whose points lie at `outer` and whose notches lie at `inner`. */
export function star(points: number, outer: number, inner: number, x = 0, y = 0): Outline {
  const corner = (index: number): number => (index * 180) / points - 90;
  return polygon(
    ...times(points * 2, (index) => polar(index % 2 ? inner : outer, corner(index), [x, y])),
  );
}

function bead(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 0-.1z`;
}

function flake({ ink, white, weight }: MarkStyle): string {
  const arm = 3.6;
  const arms = times(6, (index) => {
    const angle = index * 60 + 30;
    const barbs = line(polar(16, angle - 24), polar(10, angle), polar(16, angle + 24));
    return [...line([0, 0], polar(20, angle)), ...barbs];
  });
  return join(
    draw(arms, { ...stroke(ink, arm + weight * 1.4), ...ROUND }),
    draw(arms, { ...stroke(white, arm), ...ROUND }),
  );
}

const MARKS: Record<Form, (style: MarkStyle) => string> = {
  drizzle: ({ ink, water, weight }) =>
    path([bead(-3, -12, 6), bead(-9, 7, 6), bead(10, 2, 6)], fillAndStroke(water, ink, weight)),
  rain: ({ ink, white, water, weight }) =>
    join(
      path(
        'M-7-23C1-10 12 0 13 11a11 11 0 0 1-22 3C-11 4-6-8-7-23z',
        fillAndStroke(water, ink, weight),
      ),
      path('M-3 4q-2 11 5 13-2-6-5-13', { fill: white }),
      path('M2-7Q18 14 5 23 11 10 2-7', { fill: ink }),
    ),
  snow: flake,
  'snow-grains': ({ ink, white, weight }) =>
    path(
      'M-16-4Q-10-20 10-15 4 1-16-4zM-11 7Q4-2 17 13 2 22-11 7z',
      fillAndStroke(white, ink, weight),
    ),
  'diamond-dust': ({ ink, white, weight }) =>
    path('M0-23Q2-2 13 0 2 2 0 23-2 2-13 0-2-2 0-23z', fillAndStroke(white, ink, weight)),
  'star-crystals': ({ ink, white, ice, weight }) =>
    join(
      draw([star(6, 22, 9)], fillAndStroke(white, ink, weight)),
      draw([star(3, 5, 5)], fillAndStroke(ice, ink, weight / 2)),
    ),
  'ice-pellets': ({ ink, white, ice, weight }) =>
    join(
      path('M0-17 13 0 0 17-13 0z', fillAndStroke(ice, ink, weight)),
      path('M0-12V0h-9z', { fill: white }),
      path('M0 17V0h13z', { fill: ink }),
    ),
  'snow-pellets': ({ ink, white, weight }) =>
    join(
      path('M0-15 14 7Q0 20-14 7z', fillAndStroke(white, ink, weight)),
      path('M3 3h0m3 5h0m-7 1h0', { ...stroke(ink, weight * 1.4), ...ROUND }),
    ),
  hail: ({ ink, white, weight }) =>
    join(
      path(bead(0, 2, 15), fillAndStroke(white, ink, weight)),
      path('M10-6Q16 15-7 14 9 9 10-6', { fill: ink }),
    ),
};

/** The emblem of one thing that falls. */
export function mark(form: Form, style: MarkStyle): string {
  return MARKS[form](style);
}

/** `count` forms, taking those of a mixture in turn. */
export function inTurn(forms: readonly Form[], count: number): Form[] {
  return times(count, (index) => forms[index % forms.length]).filter((form) => form !== undefined);
}
