import { mix } from '../../../kit/color.ts';
import { d, join } from '../../../kit/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, at, downward, line, outward, oval, shape, url } from '../paint.ts';
import { snowIn } from './setting.ts';
import type { Setting } from './setting.ts';

const WALLS = 'M-27 0v-19l14-16 16 16h26V0z';
const SIDE_WALL = 'M1 0v-20h28V0z';
const ROOF = 'M-13-36h32l14 18H2z';
const VERGE = 'M-30-18l17-18L2-18';
const CHIMNEY_AND_DOOR = 'M9-43h6v8H9zM-17 0v-10a4 4 0 0 1 8 0V0z';
const WINDOWS = 'M6-14h7v8H6zm11 0h7v8h-7zM-16-22a3 3 0 0 0 6 0 3 3 0 0 0-6 0z';
const ICICLES = `M3-18${'l2 7 2-7 2 4 2-4h2'.repeat(3)}`;
const FOOTPATH = 'M-17 0c-4 9-34 10-38 30h26C-30 14-8 10-9 0z';
const LAMPLIGHT = '#ffd166';

/** Straight up in still air, and flatter the harder it blows. */
function chimneySmoke({ lean, night }: Setting): string {
  const reach = 6 + lean * 2.2;
  const rise = 26 - lean;
  const plume = d`M-1 0c-4-9 ${reach / 2}-9 ${reach - 5} ${-rise}l12 3C${reach} -7 0-8 2 0z`;
  return join(
    downward('plume', [0, WHITE, 0], [1, WHITE, night ? 0.4 : 0.85]),
    at([12, -44], moving('sway', shape(plume, url('plume')))),
  );
}

export function house(setting: Setting): string {
  const { lit, ground, night, sky, cover } = setting;
  const wintry = ground === 'snow' || ground === 'frost';
  const lampsOn = night || !sky.pale || cover === 'overcast';
  const wall = lit(wintry ? '#e0543f' : '#fff6e4');
  const tiles = lit(ground === 'glaze' ? '#b5ecf5' : '#e2563c');
  const roof = wintry ? snowIn(setting) : tiles;
  const timber = lit('#7d3433');
  return at(
    [-6, 268],
    shape(FOOTPATH, lit(ground === 'snow' ? '#b9c9ee' : '#fbeab8'), 0.6),
    chimneySmoke(setting),
    shape(WALLS, wall),
    shape(SIDE_WALL, mix(wall, lit('#39406e'), 0.25)),
    shape(CHIMNEY_AND_DOOR, timber),
    shape(ROOF, roof),
    line(VERGE, wintry ? roof : mix(roof, timber, 0.5), wintry ? 4 : 2.5),
    (ground === 'glaze' || ground === 'frost') && shape(ICICLES, '#dcfaff'),
    night && [
      outward('lamp', [0, LAMPLIGHT, 0.45], [1, LAMPLIGHT, 0]),
      oval([12, -4], [38, 20], url('lamp')),
    ],
    shape(WINDOWS, lampsOn ? LAMPLIGHT : lit('#35629c')),
  );
}
