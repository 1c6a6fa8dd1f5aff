/** Icons of weather that is not here and now: in sight, or in the past hour. */
import type { Aftermath, Form } from '../../../../conditions/traits.ts';
import { el, join } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import type { Subject } from '../../../theme.ts';
import { moving } from '../motions.ts';
import { WHITE, at, dotted, line, shape, stamp } from '../paint.ts';
import { SHADINGS, TONES, bolt, cloud, marks, over, pine } from './parts.ts';
import { upperCloud } from './sky.ts';
import { sunOrMoon } from './sun-and-moon.ts';

const LAND = line('M-28 29h56', TONES.pine, 3.6);

const WISP = 'h7q0 10-11 14 5-6 4-14z';
// prettier-ignore
const WISPS: readonly Point[] = [[-14, -1], [-2, -1], [10, -1]];

/** Wisps that taper away, high over the land. */
function virga(): string {
  return join(
    moving('drift', shape(stamp(WISP, WISPS), TONES.violet)),
    cloud([0, -5, 0.84], SHADINGS.light).markup,
  );
}

/** A solid shaft that lands beside a tree. */
function nearShaft(): string {
  return join(
    pine(-22, 28),
    shape('M-7-2h32l-5 30h-32z', TONES.water),
    moving('drift', line('M1 4l-3 18M10 4l-3 18', WHITE, 2.4)),
    cloud([6, -3, 0.86], SHADINGS.moderate).markup,
  );
}

/** Small and low, under an open sky. */
function onTheHorizon(subject: Subject): string {
  const sun = sunOrMoon(subject, [-13, -14, 0.85]);
  if (subject.sighting) {
    const shaft = shape('M8 14h17l-3 14H5z', TONES.water);
    return shaft + over('gap', cloud([15, 14, 0.52], SHADINGS.moderate), sun);
  }
  if (subject.lightning) {
    return bolt([12, 15, 0.7]).markup + over('gap', cloud([12, 7, 0.62], SHADINGS.thunder), sun);
  }
  const gusts = line('M-26 23h10m-7-7h8', TONES.sand, 3.2);
  return gusts + over('gap', cloud([10, 24, 0.72], SHADINGS['heavy-sand']), sun);
}

export function inSight(subject: Subject): string {
  if (subject.sighting === 'aloft') return virga() + LAND;
  return (subject.sighting === 'near' ? nearShaft() : onTheHorizon(subject)) + LAND;
}

/** Says that the weather beside it is over. */
const CLOCK = join(
  el('circle', { cx: 18, cy: 18.5, r: 11, fill: WHITE, stroke: TONES.pine, 'stroke-width': 3.4 }),
  line('M18 12.5v6h-5.5', '#17694a', 3.2),
);

const ICICLES = 'M-27 8H1l-3 13-4-8-3 16-4-16-3 9-3-9-4 12z';

function fallen(forms: readonly Form[]): string {
  const [first = 'rain', second = first] = forms;
  if (first === 'drizzle') return line('M-21 13H1M-24 24H-2', TONES.water, 6.6, dotted(10));
  return at([-12, 18, 1.6], marks(first, [[-5, -1]]), marks(second, [[4.5, 1]]));
}

function whatEnded({ forms, freezing, fog, thunder }: Aftermath): string {
  if (freezing) return line(ICICLES, TONES.ice, 2, { fill: '#8fe6f2' });
  if (fog) return line('M-26 11H0M-21 19H1M-26 27H0', TONES.slate, 4.8);
  return thunder ? bolt([-11, 13, 0.95]).markup : fallen(forms);
}

/** A shower leaves the sun out beside a small cloud. A steady fall leaves its whole grey one. */
function skyAfter(subject: Subject, { showers, thunder, fog }: Aftermath): string {
  if (showers) {
    return over('gap', cloud([-11, 4, 0.68], SHADINGS.light), sunOrMoon(subject, [10, -12, 1]));
  }
  const shading = fog ? SHADINGS.light : SHADINGS.moderate;
  return upperCloud({ ...subject, cover: 'overcast' }, thunder ? SHADINGS.thunder : shading).markup;
}

export function pastHour(subject: Subject, aftermath: Aftermath): string {
  return join(skyAfter(subject, aftermath), whatEnded(aftermath), CLOCK);
}
