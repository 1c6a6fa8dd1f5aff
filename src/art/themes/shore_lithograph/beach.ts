import { mix } from '../../../core/color.ts';
import { group, join, path, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import { isDrivingSnow } from '../../press/atmosphere.ts';
import type { SceneContext } from '../../press/context.ts';
import type { Stop } from '../../press/defs.ts';
import { snowPlumes } from '../../press/figures/driven-snow.ts';
import { isFair } from '../../press/figures/sky.ts';
import { traces } from '../../press/figures/traces.ts';
import { foam } from '../../press/foam.ts';
import { snowColor } from '../../press/frost.ts';
import { HORIZON, place, placement } from '../../press/layers.ts';
import { animate } from '../../press/motions.ts';
import {
  dot,
  draw,
  fillAndStroke,
  flowing,
  lineTo,
  pointsOf,
  ROUND,
  sliver,
  stroke,
} from '../../press/paths.ts';
import { inSeason, type SeasonContext, seasonalPaint } from '../../press/seasons.ts';
import { rock } from './rock.ts';

/** The water's edge, from far out of the plate to its foot. */
const TIDELINE = pointsOf(`
  -1100,388 -800,400 -560,384 -330,398 -170,388 -50,398 20,416 110,420 160,444
  230,454
`);
const LAPPING = pointsOf(`
  -620,389 -500,386 -380,390 -270,391 -160,388 -60,394 20,409 100,418 168,440
`);
const DRIFTS = pointsOf('-470,430 -190,440 20,448');
const POOLS = pointsOf('-20,424 70,440 -96,442');

/** A fishing boat, drawn up on the sand. */
function boat(scene: SceneContext): string {
  const { palette } = scene;
  const { ink } = palette;
  return group(
    fillAndStroke(undefined, ink, 1.2),
    path('M-40 2q44 8 96-1-40-5-96 1', { fill: ink }),
    inSeason(scene, 'bilge', ({ atmosphere }) =>
      path('M-44-22q40-8 88-8-30 22-88 8', {
        fill: atmosphere.snow ? palette.white : mix(ink, palette.sand, 0.35),
      }),
    ),
    path('M-44-22q50 10 88-8Q42-6 28 1h-64z', { fill: palette.shown(palette.warm) }),
    path(
      'M-42-15q50 9 84-7M-39-7q46 7 77-6M-14-25l4 7m20-9 4 7M44-30l2-6Q58 0 84 4',
      stroke(ink, 1),
    ),
  );
}

/** He leans on an oar by his boat, and looks out to sea. */
function fisherman({ palette }: SceneContext): string {
  return join(
    path(
      'M-5 0l1-14-1-3q-1-9 3-12l-1-3-3 1 3-3q3-4 5 0l3 1-3 1v4l4 4 4-2v2l-4 3-3-3 1 9L4-2l3 2H2L0-12-2 0zM-8 1h28L4 3z',
      { fill: palette.ink },
    ),
    path('M-3-16q-1-8 2-11v11z', { fill: palette.tint }),
    path('M9 0l1-42', stroke(palette.ink, 1)),
  );
}

/** Drifts that the wind has built on the beach, with snow smoking off their crests. */
function snowdrifts(scene: SceneContext): string {
  const { subject, palette, defs } = scene;
  if (!isDrivingSnow(subject.wind)) return '';
  const high = subject.wind?.intensity === 'heavy' ? 1.25 : 0.8;
  const drift = (): string =>
    join(
      path('M-190 8Q-110 4-60-16T8-26Q14 0 130 8', fillAndStroke(palette.white, palette.ink, 1.2)),
      path('M8-26Q14 0 130 8H0Q-12-10 8-26', { fill: defs.hatch(palette.deep, 1.5, 20) }),
    );
  const crests = DRIFTS.map(([x, y]): Point => [x, y - 26 * high]);
  return join(
    DRIFTS.map(([x, y]) => defs.use('drift', drift, { transform: placement(x, y, 1, high) })),
    snowPlumes(scene, crests),
  );
}

/** Wet at the water's edge, and under snow or ice if there is any. */
function sandColors(scene: SceneContext): Stop[] {
  const { palette, atmosphere } = scene;
  const bare = mix(palette.sand, palette.white, 0.3);
  const ground = atmosphere.snow
    ? mix(bare, snowColor(scene), 0.5 + atmosphere.snow / 2)
    : atmosphere.ice
      ? mix(bare, palette.ice, 0.85)
      : bare;
  return [
    [0, mix(ground, palette.deep, 0.3)],
    [0.45, ground],
  ];
}

/** The beach in the foreground, which shows the state of the ground. */
export function beach(scene: SceneContext): string {
  const { palette, atmosphere, defs } = scene;
  const random = seeded(71);
  const sand = seasonalPaint(scene, 'beach', sandColors);
  const scatter = (): Point => {
    const y = random(404, 448);
    return [random(-340, (y - 404) * 4.4 - 30), y];
  };
  const texture = (): string =>
    join(
      draw(
        times(18, scatter).map(([x, y]) => sliver([x - 30, y], [x + random(0, 30), y + 2], 1)),
        { fill: palette.ink },
      ),
      draw(
        times(30, () => dot(scatter())),
        { ...stroke(palette.ink, 1.8), ...ROUND },
      ),
    );
  const shoreline = [...flowing(...TIDELINE), ...lineTo([-9000, 454], [-9000, 388])];
  const lapping = LAPPING.map((position, index) =>
    foam(scene, position, index % 2 ? -1.1 : 1.1, 0.3 + atmosphere.windForce * 0.4),
  );
  return join(
    sand.definition,
    draw([shoreline], fillAndStroke(sand.paint, palette.ink, 0.8)),
    animate('swell', lapping),
    defs.use('shingle', texture),
    defs.use('shingle', texture, { x: -460 }),
    place(-128, 428, 1, boat(scene)),
    isFair(scene) && place(-58, 432, 1, fisherman(scene)),
    rock(scene, [-252, 452], 1.3, 1.2),
    rock(scene, [-206, 454], 0.6),
    rock(scene, [-470, 422], 0.9),
    traces(scene, POOLS),
    snowdrifts(scene),
  );
}

function hillColor({ season, palette }: SeasonContext): string {
  const { skyLow, deep, warm, white, shown } = palette;
  if (season === 'winter') return mix(skyLow, white, 0.75);
  return mix(skyLow, season === 'autumn' ? shown(mix(warm, deep, 0.25)) : deep, 0.3);
}

/** A far coast, and a sail if the weather lets a small boat out. */
export function distance(scene: SceneContext): string {
  const { palette, defs } = scene;
  const hills = mix(palette.skyLow, palette.deep, 0.3);
  const lines = mix(palette.ink, hills, 0.3);
  const coast =
    'M-1200 0v-20q200-26 400-6 90-24 200-8 60 6 110-8 50-8 90 6 60-22 110-2 30 2 50 10l36 3 6 9 20 4 6 7 24 5z';
  const shadows =
    'M-490-42q20 20 70 42h-50q-4-24-20-42M-340-46q10 26 60 46h50l-20-14-40-24zM-204-25l-6 25h50l-12-5-6-7-20-4z';
  return place(
    0,
    HORIZON,
    1,
    inSeason(scene, 'coast', (seasonal) =>
      path(coast, fillAndStroke(hillColor(seasonal), lines, 0.8)),
    ),
    path(shadows, { fill: defs.hatch(lines, 1.1, -40) }),
    isFair(scene) &&
      path(
        'M150-4q3-16 13-26v26zm15 0v-20q9 8 11 20zM147-2h32l-4 3h-25z',
        fillAndStroke(palette.white, palette.ink, 0.9),
      ),
  );
}
