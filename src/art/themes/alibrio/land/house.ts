import { mix } from '../../../../core/color.ts';
import { d, join } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, at, downward, line, oval, shape, url } from '../paint.ts';
import { iceIn, isIcy, snowIn } from '../scene/setting.ts';
import { lampGlow, windowColor } from './lamps.ts';
import type { Site } from './site.ts';

const WALLS = 'M-27 0v-19l14-16 16 16h26V0z';
const SIDE_WALL = 'M1 0v-20h28V0z';
const ROOF = 'M-13-36h32l14 18H2z';
const VERGE = 'M-30-18l17-18L2-18';
const CHIMNEY_AND_DOOR = 'M9-43h6v8H9zM-17 0v-10a4 4 0 0 1 8 0V0z';
const WINDOWS = 'M6-14h7v8H6zm11 0h7v8h-7zM-16-22a3 3 0 0 0 6 0 3 3 0 0 0-6 0z';
const GLAZING_BARS = 'M9.5-14v8m11 0v-8M6-10h18';
const FENCE = `M-48-4h20m-18 5${'v-8m5 8'.repeat(4)}`;
const SHRUB = 'M22 1a5 5 0 0 1 3-8 6 6 0 0 1 11 1 4 4 0 0 1 1 7z';
const ICICLES = `M3-18${'l2 7 2-7 2 4 2-4h2'.repeat(3)}`;
const FOOTPATH = 'M-17 0c-2 10-36 8-42 28h24C-34 14-4 12-9 0z';

/** Straight up in still air, and flatter the harder it blows. */
function chimneySmoke({ lean, night }: Site): string {
  const reach = 6 + lean * 2.2;
  const rise = 26 - lean;
  const plume = d`M-1 0c-4-9 ${reach / 2}-9 ${reach - 5} ${-rise}l12 3C${reach} -7 0-8 2 0z`;
  return join(
    downward('plume', [0, WHITE, 0], [1, WHITE, night ? 0.4 : 0.85]),
    at([12, -44], moving('sway', shape(plume, url('plume')))),
  );
}

export function house(site: Site): string {
  const { lit, ground, sky, wintry } = site;
  const paint = wintry ? '#ee5a43' : '#fff8ea';
  const wall = mix(lit(paint), paint, 0.15);
  const sideWall = mix(wall, lit('#5a55a0'), 0.25);
  const tiles = ground === 'glaze' ? iceIn(site) : mix(lit('#f0603f'), '#f0603f', 0.15);
  const roof = wintry ? snowIn(site) : tiles;
  const timber = lit('#8a3838');
  return at(
    [-4, 270, 1.1],
    oval([-2, 0], [38, 3], '#083848', 0.15),
    shape(FOOTPATH, lit(ground === 'snow' ? '#b9c9f5' : '#fff0bd'), 0.7),
    line(FENCE, lit(wintry ? '#7d6a80' : WHITE), 1.2),
    chimneySmoke(site),
    shape(WALLS, wall),
    shape(SIDE_WALL, sideWall),
    shape(CHIMNEY_AND_DOOR, timber),
    downward('roof', [0, roof], [1, mix(roof, wintry ? sky.middle : timber, 0.25)]),
    shape(ROOF, url('roof')),
    line(VERGE, wintry ? roof : mix(roof, timber, 0.55), wintry ? 4 : 2.4),
    lampGlow(site, [12, -3]),
    shape(WINDOWS, windowColor(site)),
    line(GLAZING_BARS, sideWall, 0.8),
    isIcy(ground) && shape(ICICLES, iceIn(site)),
    shape(SHRUB, url('leaves')),
  );
}
