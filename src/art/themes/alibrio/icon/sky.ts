/** Icons of sun, moon and cloud, and of what falls from it. */
import type { Intensity, Precipitation } from '../../../../conditions/traits.ts';
import { d, join } from '../../../../core/svg.ts';
import type { Subject } from '../../../theme.ts';
import { moving } from '../motions.ts';
import { WHITE, at, dotted, line, shape } from '../paint.ts';
import type { Place } from '../paint.ts';
import { HEAPED, LAYERED, outlineOf } from '../shapes/cloud.ts';
import { fallingMarks } from '../shapes/marks.ts';
import { SHADINGS, TONES, bolt, cloud, drawShaded, glaze, marks, over } from './parts.ts';
import type { Shading, Piece } from './parts.ts';
import { sunOrMoon } from './sun-and-moon.ts';

/** The base of a cloud that has something under it. */
const CLOUD_BASE = 3;

export function bareSky(subject: Subject): string {
  switch (subject.cover) {
    case 'clear':
      return sunOrMoon(subject, [0, 0, 1.5]);
    case 'few':
      return over('gap', cloud([-12, 24, 0.62], SHADINGS.light), sunOrMoon(subject, [2, -3, 1.35]));
    case 'partly':
      return over(
        'gap',
        cloud([-4, 22, 0.98], SHADINGS.light),
        sunOrMoon(subject, [10, -5.5, 1.08]),
      );
    case 'overcast':
      return over(
        'gap',
        cloud([-4, 20, 1], SHADINGS.light),
        drawShaded('back', outlineOf(LAYERED), [10, 4, 0.78], SHADINGS.moderate).markup,
      );
  }
}

/** A cloud with room beneath it, and the sun or moon behind it if the sky is not covered. */
export function upperCloud(subject: Subject, shading: Shading): Piece {
  if (subject.cover === 'overcast') return cloud([0, CLOUD_BASE, 1.04], shading);
  const heaped = cloud([-5, CLOUD_BASE, 0.94], shading, HEAPED);
  return { ...heaped, markup: over('gap', heaped, sunOrMoon(subject, [14, -15, 0.82])) };
}

export function thundercloud(subject: Subject): string {
  const severe = subject.lightning === 'severe';
  const sandy = subject.wind?.figure === 'sandstorm';
  const shading = sandy ? SHADINGS['heavy-sand'] : SHADINGS[severe ? 'severe' : 'thunder'];
  return over('strike', bolt([1, 11, severe ? 1.05 : 0.95]), upperCloud(subject, shading).markup);
}

/** An intermittent fall has a pause sign on its cloud. */
function pauseSign({ intensity }: Precipitation): string {
  return shape('M-10-18h6v16h-6zm10 0h6v16H0z', intensity === 'heavy' ? WHITE : '#3d5c94');
}

function cloudAbove(subject: Subject, precipitation: Precipitation): string {
  const { intensity, forms } = precipitation;
  const { lightning, aftermath, cover } = subject;
  const snowy = forms.some((form) => form.startsWith('snow'));
  const shading = SHADINGS[snowy ? (`${intensity}-cold` as const) : intensity];
  if (lightning) return thundercloud(subject);
  if (aftermath) {
    return over('gap', cloud([-6, CLOUD_BASE, 0.92], shading), bolt([22, -16, 0.8]).markup);
  }
  if (precipitation.freezing) return cloud([0, CLOUD_BASE - 6, 0.92], shading).markup;
  if (cover === 'clear') return sunOrMoon(subject, [0, -11, 1]);
  if (cover === 'few') {
    return over('gap', cloud([-13, 4, 0.55], SHADINGS.light), sunOrMoon(subject, [4, -11, 1]));
  }
  return upperCloud(subject, shading).markup;
}

type Hanging = Readonly<Record<Intensity, { place: Place; stagger: number }>>;

/** The fewer the marks, the larger they can be. */
const HANGING_FREE: Hanging = {
  light: { place: [0, 18, 1.6], stagger: 3.5 },
  moderate: { place: [0, 18, 1.4], stagger: 3.5 },
  heavy: { place: [0, 18, 1.15], stagger: 4.6 },
};

/** Between a raised cloud and the glaze below. */
const HANGING_HIGH: Hanging = {
  light: { place: [0, 10.5, 1.55], stagger: 1 },
  moderate: { place: [0, 10.5, 1.4], stagger: 2 },
  heavy: { place: [0, 10, 1.1], stagger: 4 },
};

/** One, two or three rows of dots. Each is its left end, its height and its number of dots. */
// prettier-ignore
const DRIZZLE_ROWS: Readonly<Record<Intensity, readonly (readonly [number, number, number])[]>> = {
  light: [[-14, 16, 3]],
  moderate: [[-11, 13, 3], [-17, 24, 3]],
  heavy: [[-17, 10, 4], [-24, 18, 4], [-17, 26, 4]],
};

function drizzle({ intensity, freezing }: Precipitation): string {
  const spacing = 14;
  const rows = DRIZZLE_ROWS[intensity]
    .slice(0, freezing ? 2 : undefined)
    .map(([x, y, count]) => d`M${x} ${freezing ? y - 5 : y}h${(count - 1) * spacing + 1}`);
  return moving('float', line(rows, TONES.water, 7, dotted(spacing)));
}

function fallingBelow(subject: Subject, precipitation: Precipitation): string {
  const { forms, freezing, intensity } = precipitation;
  if (forms.every((form) => form === 'drizzle')) return drizzle(precipitation);
  const roundBolt = Boolean(subject.lightning);
  // A bolt leaves as little room as five marks do.
  const { place, stagger } = (freezing ? HANGING_HIGH : HANGING_FREE)[
    roundBolt ? 'heavy' : intensity
  ];
  return at(place, fallingMarks(precipitation, { stagger, roundBolt }, marks));
}

export function falling(subject: Subject, precipitation: Precipitation): string {
  return join(
    fallingBelow(subject, precipitation),
    precipitation.freezing && glaze(22.5),
    cloudAbove(subject, precipitation),
    precipitation.rhythm === 'intermittent' && pauseSign(precipitation),
  );
}
