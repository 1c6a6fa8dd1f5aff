/** Icons of weather that is not here and now: in sight, or in the past hour. */
import type { Aftermath, Sighting } from '../../../../conditions/traits.ts';
import { d, join } from '../../../kit/svg.ts';
import type { Point } from '../../../kit/svg.ts';
import type { Subject } from '../../../theme.ts';
import { moving } from '../motions.ts';
import { at, line, stamp } from '../paint.ts';
import { HEAPED, LAYERED } from '../shapes/cloud.ts';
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
const SNOW_HEAP = 'M-25 29q8-9 20-6 16-5 30 6z';

function remains({ forms, freezing, fog }: Aftermath): string {
  if (freezing) return glaze(22.5);
  if (fog) return line('M0 9h24M4 16h14M-25 27h14m9 0h8m9 0h8', TONES.slate, 3.4);
  const frozen = forms.length > 0 && !forms.some(isLiquid);
  return frozen
    ? line(SNOW_HEAP, TONES.frost, OUTLINE, { fill: '#eef4ff' })
    : line(PUDDLE, TONES.water, OUTLINE, { fill: '#a9dcff' });
}

/** The moon's bow has no colours. */
function bow(night: boolean): string {
  const colors = night ? [TONES.violet, TONES.slate] : [TONES.ember, '#ffc531', TONES.pine];
  const arcs = colors.map((color, index) => {
    const radius = 19 - index * (night ? 5 : 3);
    return line(d`M${-9 - radius} 19a${radius} ${radius} 0 0 1 ${radius} ${-radius}`, color, 3);
  });
  return join(arcs);
}

/** The cloud on its way out, and what it left on the ground. */
export function pastHour(subject: Subject, aftermath: Aftermath): string {
  const { forms, thunder, showers } = aftermath;
  const [first, second = first] = forms;
  const leaving = cloud(
    [12, 0, 0.66],
    thunder ? COATS.thunder : COATS.light,
    showers ? HEAPED : LAYERED,
  );
  return join(
    over('gap', leaving, luminary(subject, [-12, showers ? -17 : -14, showers ? 0.7 : 0.85])),
    showers ? bow(subject.night) : line('M-27 9h14m-9 5h9', TONES.slate, 2),
    at([11, 11, 1.3], first && marks(first, [[-6, 0]]), second && marks(second, [[6, 0]])),
    remains(aftermath),
    thunder && bolt([12, 7, 0.7]).markup,
  );
}
