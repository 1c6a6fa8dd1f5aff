import { ICON_SIZE } from '../../../../core/look.ts';
import { group } from '../../../../core/svg.ts';
import type { Drawing, Subject } from '../../../theme.ts';
import { MOTIONS } from '../motions.ts';
import { ROUND_STROKES, transformTo } from '../paint.ts';
import { inSight, pastHour } from './elsewhere.ts';
import { bareSky, falling, thundercloud } from './sky.ts';
import { veilIcon } from './veil.ts';
import { windIcon } from './wind.ts';

function figure(subject: Subject): string {
  const { precipitation, wind, veil, sighting, lightning, aftermath } = subject;
  if (precipitation) return falling(subject, precipitation);
  if (sighting || lightning === 'distant' || wind?.distant) return inSight(subject);
  if (wind) return windIcon(subject, wind);
  if (veil) return veilIcon(subject, veil);
  if (aftermath) return pastHour(subject, aftermath);
  return lightning ? thundercloud(subject) : bareSky(subject);
}

/** Its parts are drawn about the middle of the square. */
export function icon(subject: Subject): Drawing {
  const transform = transformTo([ICON_SIZE / 2, ICON_SIZE / 2]);
  return { markup: group({ transform, ...ROUND_STROKES }, figure(subject)), motions: MOTIONS };
}
