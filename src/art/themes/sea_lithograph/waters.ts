import { mix } from '../../../core/color.ts';
import { group, join, path } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../../press/context.ts';
import { isFair } from '../../press/figures/sky.ts';
import { traces } from '../../press/figures/traces.ts';
import { foam } from '../../press/foam.ts';
import { HORIZON, place, placement } from '../../press/layers.ts';
import { draw, fillAndStroke, pointsOf, sliver } from '../../press/paths.ts';
import { inSeason } from '../../press/seasons.ts';

const POOLS = pointsOf('-150,408 -40,330 -250,434');
const FLOES: readonly (readonly [x: number, y: number, scale: number])[] = [
  [-150, 424, -1],
  [130, 326, 0.55],
  [-60, 342, -0.5],
  [-330, 440, 1.1],
  [20, 404, 1],
  [-520, 436, 1],
  [400, 390, 0.9],
  [-760, 380, -0.8],
];

/** The bow wave, the water along her side and her wake, about the ship's own origin. */
export function wash(scene: SceneContext): string {
  const { palette, atmosphere } = scene;
  const random = seeded(73);
  const way = 0.3 + atmosphere.windForce;
  const wake = times(9, (index) => {
    const [x, y] = [random(-300, -190) + index * 8, index * 2.2 - 2];
    return sliver([x, y], [x + random(60, 110), y], 2.2);
  });
  const shadow = times(6, (row) =>
    sliver(
      [random(-140, -90), 8 + row * 4],
      [random(70, 130) - row * 8, 8 + row * 4],
      4 - row * 0.5,
    ),
  );
  return join(
    draw(shadow, { fill: palette.ink }),
    atmosphere.windForce > 0 && draw(wake, { fill: palette.white }),
    foam(scene, [-104, 5], 0.9, way * 0.4),
    foam(scene, [4, 5], -1.1, way * 0.32),
    foam(scene, [112, 5], 0.85, way * 1.05),
  );
}

function floes({ palette, atmosphere, defs }: SceneContext): string {
  const floe = (): string =>
    group(
      fillAndStroke(atmosphere.snow ? palette.white : palette.ice, palette.ink, 1.1),
      path('M-60 0v6l20 5 10-3 16 8 30-1 8-5 22 1 12-7v-7z', {
        fill: mix(palette.ice, palette.deep, 0.45),
      }),
      path('M-60 0l14-7 18-1 8-11 11-5 9 10 9-2 9 8 26 1 14 4-12 7-22-1-8 5-30 1-16-8-10 3z'),
      path('M-9-24l1 13 8 9 18-6-9-8-9 2z', { fill: palette.tint, 'stroke-width': 0.7 }),
      path('M-40 4v7m26-2v7M16 8v7m8-12v7m7-7v7m7-6v7m8-7v7M-34-3l16-2', { fill: 'none' }),
    );
  const count = Math.round(Math.max(atmosphere.snow, atmosphere.ice ? 0.62 : 0) * FLOES.length);
  const copies = FLOES.slice(0, count).map(([x, y, scale]) =>
    defs.use('floe', floe, { transform: placement(x, y, scale) }),
  );
  return join(copies);
}

/** What floats on the water: ice in cold weather, and the rings that rain leaves. */
export function floatingIce(scene: SceneContext): string {
  return traces(scene, POOLS) + inSeason(scene, 'ice', floes);
}

/** Other ships, which can be made out in fair weather. */
export function distance(scene: SceneContext): string {
  if (!isFair(scene)) return '';
  const { palette } = scene;
  const sails = 'M-11-5l1-19h7l2 19zM1-5l1-24h8l2 24zM14-5l1-19 13 19z';
  const farShip = (x: number, scale: number): string =>
    place(
      x,
      HORIZON,
      scale,
      path(sails, fillAndStroke(palette.white, palette.ink, 0.9)),
      path('M-15-4h40l-5 5h-33z', { fill: palette.ink }),
    );
  return farShip(196, 1) + farShip(-1100, 0.8);
}
