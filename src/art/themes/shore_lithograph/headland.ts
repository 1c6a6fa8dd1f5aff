import { mix } from '../../../core/color.ts';
import { el, group, join, path, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../../press/context.ts';
import type { Stop } from '../../press/defs.ts';
import { snowPlumes } from '../../press/figures/driven-snow.ts';
import { foam } from '../../press/foam.ts';
import { frost, snowColor } from '../../press/frost.ts';
import { HEIGHT } from '../../press/layers.ts';
import {
  draw,
  fillAndStroke,
  flowing,
  lineTo,
  neighbours,
  pointsOf,
  scallops,
  shift,
  sliver,
} from '../../press/paths.ts';
import { inSeason, type SeasonContext, seasonalPaint } from '../../press/seasons.ts';
import { crag, type Crag } from './crag.ts';
import { rock } from './rock.ts';
import { trees } from './trees.ts';

export const LIGHTHOUSE_FOOT: Point = [-116, 232];

/** The face of the cliff from the point inland, then the spurs that stand before it. */
const CRAGS: readonly Crag[] = [
  {
    seaward: pointsOf('-196,240 -236,262 -266,300 -284,366'),
    ridge: pointsOf('-186,244 -222,276 -250,310 -262,370'),
    landward: pointsOf('-170,244 -186,292 -218,290 -238,312 -246,368'),
  },
  {
    seaward: pointsOf('-186,242 -200,290 -204,340 -214,378'),
    ridge: pointsOf('-152,246 -168,300 -160,384'),
    landward: pointsOf('-110,240 -110,384'),
  },
  {
    seaward: pointsOf('-128,244 -138,300 -132,390'),
    ridge: pointsOf('-70,246 -84,292 -66,340 -76,398'),
    landward: pointsOf('-10,236 -10,400'),
  },
  {
    seaward: pointsOf('-24,238 -40,290 -36,410'),
    ridge: pointsOf('44,232 30,300 52,420'),
    landward: pointsOf('130,220 130,424'),
  },
  {
    seaward: pointsOf('-140,314 -160,340 -180,396'),
    ridge: pointsOf('-132,312 -134,350 -126,402'),
    landward: pointsOf('-122,318 -108,360 -92,400'),
  },
  {
    seaward: pointsOf('-26,326 -52,356 -78,420'),
    ridge: pointsOf('-12,320 -16,370 0,428'),
    landward: pointsOf('2,328 26,372 50,426'),
  },
];

/** Repeated inland, where only a wide plate shows it. */
const INLAND: Crag = {
  seaward: pointsOf('104,226 88,320 62,452'),
  ridge: pointsOf('170,222 176,330 150,452'),
  landward: pointsOf('260,216 260,452'),
};

/** The turf's lower edge, from the point inland. It hangs lower in each gully. */
const BRINK = pointsOf(`
  -210,248 -184,247 -160,251 -140,256 -128,266 -112,252 -80,251 -54,256 -34,272
  -14,250 20,241 56,242 92,256 124,234 190,230 250,238 420,222
`);
const SKYLINE = pointsOf('420,180 240,184 110,200 10,220 -110,220 -186,228 -210,248');
const TUFTS = pointsOf('-190,238 -162,243 -66,246 -36,258 8,234 52,216 84,240');
const SNOWY_CRESTS = pointsOf('-204,240 -40,222');
const SURF = pointsOf('-330,374 -268,372 -196,386 -146,404 -50,426 24,434 110,454');

/** Green in summer, rusty with bracken in autumn, and bleached in winter. */
function grassColor({ season, palette }: SeasonContext): string {
  const { gold, warm, deep, white } = palette;
  if (season === 'autumn') return mix(gold, mix(warm, deep, 0.15), 0.5);
  if (season === 'summer') return mix(mix(gold, white, 0.2), mix(deep, '#3d6b3a', 0.7), 0.5);
  return mix(mix(gold, white, 0.35), deep, 0.3);
}

function turf(scene: SeasonContext): string {
  const { palette, atmosphere, defs } = scene;
  const { ink, white } = palette;
  const random = seeded(61);
  const grass = palette.shown(grassColor(scene));
  const cover = atmosphere.snow
    ? mix(grass, snowColor(scene), 0.6 + atmosphere.snow * 0.4)
    : mix(grass, palette.ice, atmosphere.ice ? 0.8 : 0);
  const sward = (): string =>
    draw([
      [
        ...scallops(BRINK, -0.06 - atmosphere.snow * 0.16),
        ...lineTo(...SKYLINE.slice(0, 1)),
        ...flowing(...SKYLINE).slice(1),
      ],
    ]);
  const tuft = (): string => path('M-7 0l-3-6 5 4-1-7 4 6 2-8 1 8 5-6-2 7 6-3-3 5z', { fill: ink });
  const slopes = BRINK.slice(1, -1).flatMap((point) =>
    times(point[0] > 0 ? 5 : 3, (row) => {
      const start = shift(point, random(-12, 0), -5 - row * 5);
      return sliver(start, shift(start, random(18, 40), -6), 1.4 - row * 0.2);
    }),
  );
  return join(
    defs.use('turf', sward, { x: 2, y: 3, fill: ink }),
    defs.use(
      'turf',
      sward,
      fillAndStroke(defs.linearGradient([0.3, mix(cover, white, 0.35)], [0.9, cover]), ink, 1),
    ),
    draw(slopes, { fill: atmosphere.snow ? palette.deep : ink }),
    TUFTS.map(([x, y]) => defs.use('tuft', tuft, { x, y })),
  );
}

/** Foam along the foot of the rock, thrown higher as it blows harder. */
function surf(scene: SceneContext): string[] {
  const high = 0.35 + scene.atmosphere.windForce * 1.2;
  return SURF.map((position, index) =>
    foam(scene, position, index % 2 ? -0.75 : 0.9, high * (index % 3 ? 0.7 : 1.2)),
  );
}

function rockFace({ palette, atmosphere }: SceneContext): Stop[] {
  const sunlit = mix(
    palette.shown(mix(palette.paper, palette.gold, 0.14)),
    palette.white,
    atmosphere.snow,
  );
  return [
    [0.1, sunlit],
    [1, mix(palette.sand, palette.ice, atmosphere.ice ? 0.7 : atmosphere.snow * 0.4)],
  ];
}

export function headland(scene: SceneContext): string {
  const { subject, palette, defs } = scene;
  const random = seeded(59);
  const face = seasonalPaint(scene, 'rock-face', rockFace);
  // The cartouche hides most of the last spur, and what falls needs its bytes.
  const crags = subject.precipitation ? CRAGS.slice(0, -1) : CRAGS;
  const inland = (x: number): string =>
    defs.use('inland', () => crag(scene, INLAND, random), { x });
  return join(
    el('rect', { x: 400, y: 180, width: 9000, height: HEIGHT, fill: palette.ink }),
    face.definition,
    group(
      { fill: face.paint },
      crags.map((shape) => crag(scene, shape, random)),
      [0, 150].map(inland),
    ),
    inSeason(scene, 'land', (seasonal) => turf(seasonal) + trees(seasonal)),
    frost(scene, neighbours(BRINK.slice(0, -2)), 30),
    rock(scene, [-326, 372], 0.6, 1.1),
    rock(scene, [-356, 374], 0.4),
    surf(scene),
    snowPlumes(scene, SNOWY_CRESTS),
    rock(scene, [-226, 416], 0.6, 0.45),
    foam(scene, [-230, 418], 0.6, 0.25),
  );
}
