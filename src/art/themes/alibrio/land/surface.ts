/** What lies on the ground and the water. */
import { mix } from '../../../../core/color.ts';
import { join } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, dotted, faint, line, shape, stamp } from '../paint.ts';
import { SPARKLE } from '../shapes/figures.ts';
import { isLiquid, isStone } from '../shapes/marks.ts';
import { iceIn, snowIn } from '../scene/setting.ts';
import type { Site } from './site.ts';

const PUDDLE = 'c-16 0-18 5-6 5-8 5 26 5 26 1 14-1 10-6-4-5q-6-2-16-1z';
const PUDDLES: readonly Point[] = [
  [0, 277],
  [-104, 277],
  [-158, 287],
];
const PATCHES = stamp('q10-8 22-4 14-3 22 4-22 4-44 0z', [
  [-80, 275],
  [22, 275],
  [-140, 284],
  [-30, 292],
]);
// prettier-ignore
const TUFTS = stamp('l-3-4m3 4v-6m0 6 3-4', [[-84, 280], [-108, 276], [-136, 290], [8, 284], [30, 279]]);
/** Where rain strikes the lake. */
// prettier-ignore
const RINGS = stamp('a7 1.5 0 1 0 2 0', [[-280, 276], [-244, 284], [-212, 270], [-176, 274], [-440, 272]]);
const GLINTS: readonly Point[] = [
  [-92, 276],
  [20, 281],
  [-140, 286],
];
const SCATTER = 'M-190 292l90-22-20 20 60-14 70 10 20-12 90 4';
/** The hollows that hailstones make in snow, where they would not show alone. */
const PITS = '#5670bd';
const DRIFTS = 'M-130 284q30-12 60-5M-4 284q26-10 52-4';

function puddles(site: Site): string {
  const { fallen, precipitation, aftermath, sky, ground } = site;
  const afterStorm = aftermath?.thunder && !precipitation;
  if (!fallen.some(isLiquid) && !afterStorm) return '';
  const amount = precipitation?.intensity ?? (fallen.includes('rain') ? 'heavy' : 'light');
  const places = PUDDLES.slice(0, { light: 1, moderate: 2, heavy: 3 }[amount]);
  const water =
    ground === 'glaze'
      ? mix(iceIn(site), sky.middle, 0.3)
      : mix(sky.middle, '#b9e2ff', site.night && precipitation ? 0.3 : 0.55);
  return join(
    shape(stamp(PUDDLE, places), water),
    line(stamp('m2 4h12', places), WHITE, 1, faint(0.6)),
  );
}

export function surface(site: Site): string {
  const { fallen, ground, lit, cover, night, landscape, season } = site;
  const stones = fallen.some(isStone);
  const slush =
    (ground === 'grass' || ground === 'sand') &&
    (fallen.includes('snow') || fallen.includes('snow-pellets'));
  const dusting =
    ground === 'snow' && season !== 'winter' && site.precipitation?.intensity === 'light';
  const dryGrass =
    ground === 'grass' && landscape !== 'tropical' && !fallen.length && !night && !site.veil;
  const openWater = landscape !== 'desert' && season !== 'winter';
  const glitters =
    ground === 'glaze' || ground === 'frost' || (ground === 'snow' && cover === 'clear');
  return join(
    dusting && line(TUFTS, lit('#4f9482'), 1.2),
    slush && shape(PATCHES, snowIn(site)),
    puddles(site),
    openWater &&
      site.precipitation?.forms.includes('rain') &&
      moving('twinkle', line(RINGS, WHITE, 0.7, faint(0.5))),
    (ground === 'snow' || ground === 'sand') &&
      line(DRIFTS, lit(ground === 'snow' ? '#b3c4ee' : '#c98540'), 1.5),
    stones &&
      site.wintry &&
      fallen.includes('hail') &&
      line(SCATTER, lit(PITS), 7, dotted(11, 19, 8)),
    stones && line(SCATTER, snowIn(site), fallen.includes('hail') ? 4.5 : 3, dotted(11, 19, 8)),
    dryGrass && season === 'summer' && line(SCATTER, lit('#fff8d6'), 2, dotted(23, 7, 31)),
    dryGrass &&
      season === 'autumn' &&
      line(SCATTER, lit('#d9481f'), 2, { 'stroke-dasharray': '1.5 9 1 17' }),
    glitters && moving('twinkle', shape(stamp(SPARKLE, GLINTS), WHITE)),
  );
}
