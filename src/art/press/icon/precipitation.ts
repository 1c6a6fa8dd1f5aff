import type { Intensity, Precipitation, Sighting } from '../../../conditions/traits.ts';
import { join, path, type Point } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { MARK_COUNT } from '../atmosphere.ts';
import { inTurn } from '../marks.ts';
import { animate } from '../motions.ts';
import { pointsOf, stroke } from '../paths.ts';
import {
  at,
  bar,
  bolt,
  cloud,
  glaze,
  type IconContext,
  markAt,
  sandOf,
  sunOrMoon,
  waterOf,
} from './parts.ts';

/** Where two, three or five marks stand: on their own, and either side of a bolt. */
const PLACES: Record<number, readonly Point[]> = {
  2: pointsOf('19,48 45,48'),
  3: pointsOf('11,45 32,52 53,45'),
  5: pointsOf('9,43 20.5,55 32,43 43.5,55 55,43'),
};
const PLACES_BY_BOLT: Record<number, readonly Point[]> = {
  3: pointsOf('9,45 44,54 55,43'),
  5: pointsOf('7,41 13,54 31,54 57,41 50,54'),
};

const MARK_SCALE: Record<Intensity, number> = { light: 0.5, moderate: 0.46, heavy: 0.35 };
/** A white cloud, a grey one and a dark one. */
const CLOUD_DARKNESS: Record<Intensity, number> = { light: 0, moderate: 0.45, heavy: 1 };

function marks(icon: IconContext, { forms, intensity }: Precipitation): string {
  const count = MARK_COUNT[intensity];
  const positions = (icon.subject.lightning ? PLACES_BY_BOLT : PLACES)[count] ?? [];
  const scale = icon.subject.lightning ? 0.31 : MARK_SCALE[intensity];
  const figures = inTurn(forms, count).map((form, index) => {
    const [x, y] = positions[index] ?? [0, 0];
    return markAt(icon, form, [x, y], scale);
  });
  return animate('icon-bob', figures);
}

export function bolts(icon: IconContext): string {
  const severe = icon.subject.lightning === 'severe';
  const figures = severe
    ? [bolt(icon, [22, 25], 0.9), bolt(icon, [41, 25], 0.9)]
    : [bolt(icon, [29, 27], 1.15)];
  return animate('flash', figures);
}

function source(icon: IconContext, { rhythm, intensity }: Precipitation): string {
  const { cover, lightning, aftermath } = icon.subject;
  const darkness = Math.max(CLOUD_DARKNESS[intensity], lightning ? 0.7 : 0);
  if (cover === 'clear') return sunOrMoon(icon, [32, 19], 0.58);
  if (cover === 'few')
    return sunOrMoon(icon, [24, 19], 0.58) + cloud(icon, 'heap', [44, 32], 0.55, 0);
  if (rhythm === 'showers')
    return sunOrMoon(icon, [17, 16], 0.5) + cloud(icon, 'heap', [37, 34], 0.85, darkness);
  if (rhythm === 'intermittent') {
    const brokenRule = bar('M7 33h9m11.5 0h9M48 33h9', sandOf(icon), 4.4);
    return cloud(icon, 'bank', [32, 27], 0.86, darkness) + brokenRule;
  }
  if (aftermath) {
    return join(
      cloud(icon, 'bank', [25, 34], 0.74, darkness),
      bolt(icon, [53, 13], 0.68),
      cloud(icon, 'heap', [50, 15], 0.42, 1),
    );
  }
  return cloud(icon, lightning ? 'heap' : 'bank', [32, 33], lightning ? 0.95 : 1, darkness);
}

export function falling(icon: IconContext, precipitation: Precipitation): string {
  const sky = source(icon, precipitation);
  return join(
    precipitation.freezing ? at([3, -2], 0.9, sky, glaze(icon, 8, 56, 30, 8)) : sky,
    marks(icon, precipitation),
    icon.subject.lightning && bolts(icon),
  );
}

/** Rain seen from afar, over a horizon that it reaches or fails to. */
export function sighted(icon: IconContext, sighting: Sighting): string {
  const water = waterOf(icon);
  const horizon = bar(icon.style.level(5, 59, 58), sandOf(icon), 4);
  const shaft = (outline: string, lines: string): string =>
    path(outline, { fill: water }) + path(lines, stroke(icon.pigments.paper, 1.4));
  const wisps = times(3, (index) => `M${14 + index * 14} 28h9q0 11-13 16 5-7 4-16z`);
  const figures = {
    aloft: () => path(wisps, { fill: water }) + cloud(icon, 'bank', [32, 28], 0.92, 0.1),
    far: () =>
      join(
        sunOrMoon(icon, [20, 20], 0.62),
        shaft('M37 42h16l3 15H40z', 'M45 43l3 12'),
        cloud(icon, 'heap', [45, 42], 0.52, 0.6),
      ),
    near: () =>
      join(
        sunOrMoon(icon, [17, 16], 0.5),
        shaft('M21 32h30l6 25H27z', 'M29 34l5 21m2-21 5 21m2-21 5 21'),
        cloud(icon, 'heap', [37, 33], 0.82, 0.7),
      ),
  };
  return figures[sighting]() + horizon;
}
