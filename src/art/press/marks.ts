import type { Form } from '../../conditions/traits.ts';
import { group, join, path, type Point } from '../../core/svg.ts';
import { times } from '../kit/random.ts';
import {
  draw,
  fillAndStroke,
  line,
  type Outline,
  pointsOf,
  polar,
  polygon,
  ROUND,
  stroke,
} from './paths.ts';

export const ICE = '#a9dfe8';

/** The colours and line of the marks, which are drawn about 40 units across. */
export interface MarkStyle {
  ink: string;
  white: string;
  water: string;
  ice: string;
  weight: number;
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

/** Six arms with a pair of barbs each. It is too fine to outline, so it takes the water's tone. */
function flake({ water, weight }: MarkStyle): string {
  const angles = times(6, (index) => index * 60 + 30);
  const arms = angles.slice(0, 3).map((angle) => line(polar(19, angle), polar(-19, angle)));
  const barbs = angles.map((angle) =>
    line(polar(18, angle - 21), polar(11, angle), polar(18, angle + 21)),
  );
  return group(
    ROUND,
    draw(arms, stroke(water, 2.4 + weight)),
    draw(barbs, stroke(water, 1 + weight * 0.8)),
  );
}

/** A speck of snow, too small to have barbs. */
function grain(centre: Point): Outline {
  return [30, 90, 150].flatMap((angle) => line(polar(8, angle, centre), polar(-8, angle, centre)));
}

const MARKS: Record<Form, (style: MarkStyle) => string> = {
  drizzle: ({ water }) => path([bead(5, -13, 5), bead(0, 0, 5), bead(-5, 13, 5)], { fill: water }),
  rain: ({ ink, white, water, weight }) =>
    join(
      path(
        'M0-21C4-10 12 0 12 9A12 12 0 0 1-12 9C-12 0-4-10 0-21z',
        fillAndStroke(water, ink, weight * 0.6),
      ),
      path('M-6 3q-4 11 5 13-4-6-5-13', { fill: white }),
    ),
  snow: flake,
  'snow-grains': ({ water }) => draw(pointsOf('-9,-11 10,-3 -5,12').map(grain), stroke(water, 3.4)),
  'diamond-dust': ({ ink, ice, weight }) =>
    path('M0-22Q3-3 15 0 3 3 0 22-3 3-15 0-3-3 0-22z', fillAndStroke(ice, ink, weight)),
  'star-crystals': ({ ink, white, weight }) =>
    draw([star(6, 21, 10)], fillAndStroke(white, ink, weight)),
  'ice-pellets': ({ ink, ice, water, weight }) =>
    join(
      path('M0-17 14 0 0 17-14 0z', fillAndStroke(ice, ink, weight)),
      path('M0 15V0h12z', { fill: water }),
    ),
  'snow-pellets': ({ ink, white, weight }) =>
    path('M0-15 15 8Q0 21-15 8z', fillAndStroke(white, ink, weight * 1.2)),
  hail: ({ ink, white, weight }) =>
    join(
      path(bead(0, 2, 15), fillAndStroke(white, ink, weight * 1.2)),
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
