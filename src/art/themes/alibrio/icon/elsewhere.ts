/** Icons of weather that is not here and now: in sight, or in the past hour. */
import type { Aftermath, Sighting } from '../../../../conditions/traits.ts';
import { times } from '../../../kit/random.ts';
import { d, join } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import type { Subject } from '../../../theme.ts';
import { moving } from '../motions.ts';
import { at, line, stamp } from '../paint.ts';
import type { Place } from '../paint.ts';
import { HEAPED } from '../shapes/cloud.ts';
import { isLiquid } from '../shapes/marks.ts';
import { COATS, OUTLINE, TONES, bolt, cloud, glaze, luminary, marks, over } from './parts.ts';
import type { Piece } from './parts.ts';

const LAND = line('M-28 29h56', TONES.pine, 3);

function strands(relative: string, xs: readonly number[], y: number): string {
  const starts = xs.map((x): Point => [x, y]);
  return moving('drift', line(stamp(relative, starts), TONES.water, 2.4));
}

function sighted(sighting: Sighting): [Piece, string] {
  switch (sighting) {
    case 'aloft':
      return [cloud([7, 3, 0.8], COATS.light), strands('q0 6-5 8', [-3, 7, 17], 8)];
    case 'far':
      return [cloud([15, 14, 0.52], COATS.moderate), strands('l-2 6', [9, 15, 21], 19)];
    case 'near':
      return [cloud([7, 3, 0.8], COATS.moderate), strands('l-5 17', [-3, 5, 13, 21], 8)];
  }
}

function farFigure({ sighting, lightning }: Subject): [Piece, string] {
  if (sighting) return sighted(sighting);
  if (lightning) return [cloud([12, 7, 0.62], COATS.thunder), bolt([12, 15, 0.62]).markup];
  return [cloud([10, 24, 0.72], COATS.sand), line('M-26 23h11m-7-6h8', TONES.sand, 2.4)];
}

/** Small, over a line of land. */
export function inSight(subject: Subject): string {
  const [figure, beneath] = farFigure(subject);
  return join(LAND, beneath, over('gap', figure, luminary(subject, [-13, -14, 0.85])));
}

const PUDDLE = 'M-24 26a24 4 0 0 0 48 0 24 4 0 0 0-48 0z';
const SMALL_PUDDLE = 'a9 3 0 0 0 18 0 9 3 0 0 0-18 0z';
const SNOW_HEAP = 'M-25 29q8-9 20-6 16-5 30 6z';
const HAILSTONES = times(3, (index): Point => [index * 10 - 10, 0]);

function remains({ forms, freezing, fog }: Aftermath): string {
  const water = (data: string): string => line(data, TONES.water, OUTLINE, { fill: '#a9dcff' });
  if (freezing) return glaze(22.5);
  if (fog) return line('M4 11h22M-8 19h28M-25 27h34', TONES.slate, 4);
  if (forms.includes('hail')) return at([0, 25, 1.35], marks('hail', HAILSTONES));
  if (forms.includes('drizzle')) return water(`M-23 26${SMALL_PUDDLE}M5 26${SMALL_PUDDLE}`);
  const frozen = forms.length > 0 && !forms.some(isLiquid);
  return frozen ? line(SNOW_HEAP, TONES.frost, OUTLINE, { fill: '#eef4ff' }) : water(PUDDLE);
}

/** It rises from the ground into the cloud. */
function rainbow(): string {
  const arcs = [TONES.ember, '#ffc531', TONES.pine].map((color, index) => {
    const radius = 32 - index * 4.4;
    return line(d`M${6 - radius} 17a${radius} ${radius} 0 0 1 ${radius} ${-radius}`, color, 4.6);
  });
  return join(arcs);
}

/** By day a rainbow says that the sun is back, so the sun is left out. */
function clearing(subject: Subject, { showers }: Aftermath): string {
  if (!showers) return luminary(subject, [-10, -11, 1]);
  return subject.night ? luminary(subject, [-14, -15, 0.9]) : rainbow();
}

/** The cloud on its way out, and what it left on the ground. */
export function pastHour(subject: Subject, aftermath: Aftermath): string {
  const { forms, thunder, showers } = aftermath;
  const [first, second = first] = forms;
  const coat = thunder ? COATS.thunder : COATS.light;
  const heap: Place = subject.night ? [10, 2, 0.76] : [12, 0, 0.7];
  const leaving = showers ? cloud(heap, coat, HEAPED) : cloud([15, 2, 0.58], coat);
  return join(
    over('gap', leaving, clearing(subject, aftermath)),
    at([15, 12, 1.25], first && marks(first, [[-5, 0]]), second && marks(second, [[5, 0]])),
    remains(aftermath),
    thunder && bolt([15, 8, 0.66]).markup,
  );
}
