import { mix } from '../../../../core/color.ts';
import { group, join } from '../../../../core/svg.ts';
import { litPartOfMoon } from '../../../kit/moon.ts';
import { moving } from '../motions.ts';
import { WHITE, at, disc, downward, faint, line, outward, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { CRATERS, CRESCENT, MIRROR, ORB_RADIUS, rays } from '../shapes/figures.ts';
import type { Setting } from './setting.ts';
import { isOpen } from './sky.ts';

function halo(color: string, strength: number): string {
  return join(
    outward('halo', [0.3, color, strength], [0.6, color, strength * 0.3], [1, color, 0]),
    disc([0, 0], 32, url('halo')),
  );
}

function sun(setting: Setting): string {
  const smoky = setting.veil?.medium === 'smoke';
  const [top, foot] = smoky ? ['#ffa057', '#e8402f'] : ['#fff07a', '#ffa21f'];
  return join(
    halo(smoky ? '#ffc9a0' : '#fffbe0', 0.9),
    isOpen(setting) && moving('turn', line(rays(24, 15, 5, 2), '#ffe873', 1)),
    downward('orb', [0, top], [1, foot]),
    disc([0, 0], ORB_RADIUS + 1, smoky ? top : '#fff7b8', 0.6),
    disc([0, 0], ORB_RADIUS, url('orb')),
  );
}

const MOON_RADIUS = 13;
const CRATER = '#d99a45';

function usualCrescent(glow: string, [x]: Place): string {
  return group(
    { transform: x < 0 && MIRROR },
    disc([0, 0], MOON_RADIUS, glow, 0.06),
    shape(CRESCENT, url('orb')),
    line('M8 3h0', CRATER, 3.4, faint(0.25)),
    line('M2 9.5h0M9.5-3h0', CRATER, 2, faint(0.25)),
  );
}

/** The dark side has a pale rim, so that every phase is round and a new moon still shows. */
function trueMoon(phase: number, darkSide: string): string {
  return join(
    disc([0, 0], MOON_RADIUS + 0.4, mix(darkSide, WHITE, 0.25)),
    disc([0, 0], MOON_RADIUS, darkSide),
    shape(litPartOfMoon(phase, MOON_RADIUS), url('orb')),
    line(CRATERS.large, darkSide, 5, faint(0.12)),
    line(CRATERS.small, darkSide, 2.6, faint(0.12)),
  );
}

function moon({ veil, ground, sky, layers }: Setting, place: Place): string {
  const reddened = ground === 'sand' || veil?.medium === 'smoke' || veil?.medium === 'haze';
  const glow = reddened ? '#ffb98f' : '#8fa5ff';
  const darkSide = mix(sky.top, glow, 0.17);
  return join(
    halo(glow, 0.26),
    downward('orb', [0, '#fffdf0'], [1, reddened ? '#ff9552' : '#ffd77a']),
    layers.moon((phase) =>
      phase === undefined ? usualCrescent(glow, place) : trueMoon(phase, darkSide),
    ),
  );
}

export function sunOrMoon(setting: Setting, place: Place): string {
  return at(place, setting.night ? moon(setting, place) : sun(setting));
}
