import { mix } from '../../../kit/color.ts';
import { el, join } from '../../../kit/svg.ts';
import { moving } from '../motions.ts';
import {
  WHITE,
  at,
  copy,
  dotted,
  downward,
  faint,
  line,
  outward,
  shape,
  stamp,
  url,
} from '../paint.ts';
import { SPARKLE } from '../shapes/figures.ts';
import type { Setting } from './setting.ts';

/** The graded sky. Under white type it stays dark to the foot of the labels, and glows at the right. */
export function backdrop({ sky, night }: Setting): string {
  const [middle, horizon] = sky.pale ? [0.4, 0.76] : night ? [0.5, 0.86] : [0.71, 0.86];
  return join(
    downward('sky', [0, sky.top], [middle, sky.middle], [horizon, sky.horizon]),
    el('rect', { width: '100%', height: '100%', fill: url('sky') }),
    outward('glow', [0, sky.horizon], [0.5, sky.horizon, 0.35], [1, sky.horizon, 0]),
    el('ellipse', { cx: '90%', cy: '82%', rx: '44%', ry: '46%', fill: url('glow') }),
  );
}

export function isOpen({ cover, veil, wind }: Setting): boolean {
  const murky = veil?.extent === 'everywhere' || wind?.figure === 'sandstorm';
  return cover !== 'overcast' && !murky;
}

const STAR_TRAIL = `M-1400 190${'l61-330 47 330'.repeat(18)}`;

/** On the land's stage. Those that can lie behind labels are faint. */
export function stars(setting: Setting): string {
  if (!setting.night || !isOpen(setting)) return '';
  const bright = stamp(SPARKLE, [
    [-62, 30],
    [96, 128],
    [-48, 168],
    [160, 52],
  ]);
  return join(
    line(STAR_TRAIL, WHITE, 1.6, { ...dotted(53, 97, 31), ...faint(0.3) }),
    line('M-70 120-20 10 60 180 110 20l90 130', WHITE, 1.8, { ...dotted(41, 67), ...faint(0.7) }),
    moving('twinkle', shape(bright, '#fff3cf')),
  );
}

/** On the land's stage, in fine weather. */
export function birds(setting: Setting): string {
  const { night, sky, precipitation, wind, sighting, lightning, aftermath, veil } = setting;
  if (night || !sky.pale || (precipitation ?? wind ?? sighting ?? lightning ?? aftermath ?? veil)) {
    return '';
  }
  const flock = stamp('q4-3 6 2 3-4 7-2', [
    [-66, 178],
    [-46, 168],
    [-40, 184],
  ]);
  return moving('roll', line(flock, '#3d6a9e', 1.2));
}

const BILLOWS = 'a17 17 0 0 0 24 3 11 11 0 0 0 17-1 26 26 0 0 0 35 1 13 13 0 0 0 18-3';
const TORN_BILLOWS = 'q8 9 24 5 12 7 27 1 9 0 13-6l9-99 12 99';

/** On the emblem's stage: a ceiling of cloud, whole or torn. Its tone never works against the type. */
export function ceiling({ cover, sky, precipitation, veil }: Setting): string {
  if (cover !== 'overcast' || veil) return '';
  const torn = precipitation?.rhythm === 'intermittent';
  const edge = (torn ? TORN_BILLOWS : BILLOWS).repeat(8);
  const color = sky.pale ? WHITE : mix(sky.top, '#000000', 0.45);
  return at(
    [-500, -26],
    el(
      'g',
      { class: 'lag', fill: color, 'fill-opacity': sky.pale ? 0.14 : 0.24 },
      el('path', { id: 'ceiling', d: `M0-99V0${edge}V-99` }),
      copy('ceiling', [-130, 14, 1.2]),
    ),
  );
}
