import { mix } from '../../../../core/color.ts';
import { el, group } from '../../../../core/svg.ts';
import { litPartOfMoon } from '../../../kit/moon.ts';
import type { Subject } from '../../../theme.ts';
import { moving } from '../motions.ts';
import { at, downward, faint, line, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { CRATERS, CRESCENT, MIRROR, ORB_RADIUS, rays } from '../shapes/figures.ts';
import { OUTLINE, TONES, drawShaded } from './parts.ts';
import type { Shading } from './parts.ts';

const MOON_SHADING: Shading = ['#fff7cf', '#ffd35c', '#c4861a'];

/** Its dark side is grey, so that every phase is a whole disc on any background. */
function trueMoon(phase: number, size: number): string {
  const [light, shade, rim] = MOON_SHADING;
  const radius = 13;
  const darkSide = '#465482';
  const width = OUTLINE / size;
  return at(
    [0, 0, size],
    el('circle', { r: radius, fill: darkSide, stroke: TONES.slate, 'stroke-width': width }),
    line(litPartOfMoon(phase, radius), rim, width, { fill: mix(light, shade, 0.35) }),
    line(CRATERS.large, darkSide, 5, faint(0.18)),
    line(CRATERS.small, darkSide, 2.6, faint(0.18)),
  );
}

function moon({ layers }: Subject, [x, y, size = 1]: Place): string {
  const crescent = drawShaded('orb', CRESCENT, [0, 0, size * 1.2], MOON_SHADING).markup;
  const usual = x < 0 ? group({ transform: MIRROR }, crescent) : crescent;
  return at(
    [x, y],
    layers.moon((phase) => (phase === undefined ? usual : trueMoon(phase, size * 1.15))),
  );
}

export function sunOrMoon(subject: Subject, place: Place): string {
  if (subject.night) return moon(subject, place);
  const { veil } = subject;
  const [, , size = 1] = place;
  const smoky = veil?.medium === 'smoke';
  const [light, shade, rim] = smoky
    ? ['#ffb066', '#f0603c', TONES.ember]
    : ['#ffe95e', '#ffab1f', TONES.amber];
  return at(
    place,
    downward('orb', [0.2, light], [1, shade]),
    el('circle', {
      r: ORB_RADIUS - 1,
      fill: url('orb'),
      stroke: rim,
      'stroke-width': OUTLINE / size,
    }),
    !smoky && moving('turn', line(rays(8, 15.4, 2.8), rim, 3.1 / Math.sqrt(size))),
  );
}
