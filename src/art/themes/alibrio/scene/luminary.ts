import { el, join } from '../../../kit/svg.ts';
import { moving } from '../motions.ts';
import { at, disc, downward, outward, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { CRESCENT, ORB_RADIUS, rays } from '../shapes/figures.ts';
import type { Setting } from './setting.ts';
import { isOpen } from './sky.ts';

function sun(setting: Setting): string {
  const smoky = setting.veil?.medium === 'smoke';
  const [top, foot] = smoky ? ['#ff9a55', '#e8452f'] : ['#ffec70', '#ffa826'];
  return join(
    outward('halo', [0.3, '#fff6cf', 0.85], [0.6, '#fff6cf', 0.25], [1, '#fff6cf', 0]),
    disc([0, 0], 32, url('halo')),
    isOpen(setting) &&
      moving('turn', el('path', { d: rays(15.5, 3.5), stroke: '#ffdf5e', 'stroke-width': 1.8 })),
    downward('orb', [0, top], [1, foot]),
    disc([0, 0], ORB_RADIUS, url('orb')),
  );
}

function moon({ veil, sky, ground }: Setting): string {
  const reddened = ground === 'sand' || veil?.medium === 'smoke' || veil?.medium === 'haze';
  return join(
    outward('halo', [0.3, '#b9c6ff', 0.3], [1, '#b9c6ff', 0]),
    disc([0, 0], 27, url('halo')),
    disc([0, 0], 13, sky.middle, 0.55),
    downward('orb', [0, '#fffbe6'], [1, reddened ? '#ff9f5a' : '#ffd97d']),
    shape(CRESCENT, url('orb')),
  );
}

export function luminary(setting: Setting, place: Place): string {
  return at(place, setting.night ? moon(setting) : sun(setting));
}
