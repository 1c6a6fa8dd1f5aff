import { ICON_SIZE } from '../../../../core/look.ts';
import { group } from '../../../../core/svg.ts';
import type { Drawing, Subject } from '../../../theme.ts';
import { MOTIONS } from '../motions.ts';
import { ROUND_PEN, transformTo } from '../paint.ts';
import { inSight, pastHour } from './elsewhere.ts';
import { bareSky, falling, thundercloud } from './sky.ts';
import { veiled } from './veil.ts';
import { windy } from './wind.ts';

function figure(subject: Subject): string {
  const { precipitation, wind, veil, sighting, lightning, aftermath } = subject;
  if (precipitation) return falling(subject, precipitation);
  if (sighting || lightning === 'distant' || wind?.distant) return inSight(subject);
  if (wind) return windy(subject, wind);
  if (veil) return veiled(subject, veil);
  if (aftermath) return pastHour(subject, aftermath);
  return lightning ? thundercloud(subject) : bareSky(subject);
}

/** Its parts are drawn about the middle of the square. */
export function icon(subject: Subject): Drawing {
  const transform = transformTo([ICON_SIZE / 2, ICON_SIZE / 2]);
  return { markup: group({ transform, ...ROUND_PEN }, figure(subject)), motions: MOTIONS };
}
