import { mix } from '../../kit/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { group, join, path, type Point } from '../../kit/svg.ts';
import type { Print } from '../../press/hand.ts';
import { dot, draw, lined, outlined, ROUND, scallops, sliver, swell } from '../../press/pen.ts';
import { HORIZON, placed, placing } from '../../press/plate.ts';
import { traces } from '../../press/figures/traces.ts';

const POOLS: readonly Point[] = [
  [-50, 384],
  [56, 408],
  [-30, 428],
];
const FLOES: readonly (readonly [x: number, y: number, scale: number])[] = [
  [20, 404, 1],
  [150, 360, 0.7],
  [-130, 432, -1.2],
  [-60, 342, -0.5],
  [200, 436, 1.2],
  [-520, 436, 1],
  [400, 390, 0.9],
  [-760, 380, -0.8],
];

/** The bow wave and the wake, about the ship's own origin. */
export function wash({ palette, mood }: Print): string {
  const random = seeded(73);
  const height = 7 + mood.blow * 26;
  const crest = times(17, (index): Point => {
    const x = -128 + index * 17;
    const atBow = Math.max(0, 1 - Math.abs(x - 120) / 52);
    return [x, 4 - random(0, 4) - atBow * height];
  });
  const foam = scallops(
    [
      ...crest,
      [164, 6],
      [120, 13],
      [60, 11],
      [-10, 13],
      [-80, 10],
      [-190, 9],
      ...crest.slice(0, 1),
    ],
    0.14,
  );
  const wake = times(7, (index) => {
    const [x, y] = [random(-250, -130) + index * 40, 8 + index * 2.4];
    return sliver([x, y], [x + random(60, 110), y], 2.6);
  });
  const curls = times(3, (index) =>
    swell(
      [128 - index * 12, 4 - height * (0.7 - index * 0.2)],
      [112 - index * 16, 4],
      [76 - index * 22, 8],
      1.3,
    ),
  );
  const spray = times(Math.round(mood.blow * 22), () =>
    dot([random(120, 176), -random(0.3, 1.6) * height]),
  );
  return join(
    draw([foam, ...wake], { fill: palette.white }),
    draw(curls, { fill: palette.deep }),
    draw(spray, { ...lined(palette.white, 2.8), ...ROUND }),
  );
}

/** What floats on the water: ice in cold weather, and the rings that rain leaves. */
export function flotsam(print: Print): string {
  const { palette, mood, stone } = print;
  const floe = (): string =>
    group(
      outlined(mood.snow ? palette.white : palette.ice, palette.ink, 1.1),
      path('M-58 0v7l30 8 44-1 42-8v-7z', { fill: mix(palette.ice, palette.deep, 0.4) }),
      path('M-58 0l22-9 34-3 42 3 18 8-42 8-44 1z'),
      path('M-28 8v7M16 7v7m8-8v6m8-8v7m8-8v6m8-8v7M-22-3l20 2 12-4', { fill: 'none' }),
    );
  const count = Math.round(Math.max(mood.snow, mood.ice ? 0.4 : 0) * FLOES.length);
  const floes = FLOES.slice(0, count).map(([x, y, scale]) =>
    stone.copy('floe', floe, { transform: placing(x, y, scale) }),
  );
  return join(traces(print, POOLS), floes);
}

/** Another ship, hull down. */
export function distance({ palette }: Print): string {
  const sails = 'M-11-5l1-19h7l2 19zM1-5l1-24h8l2 24zM14-5l1-19 13 19z';
  const farShip = (x: number, scale: number): string =>
    placed(
      x,
      HORIZON,
      scale,
      path(sails, outlined(palette.white, palette.ink, 0.9)),
      path('M-15-4h40l-5 5h-33z', { fill: palette.ink }),
    );
  return farShip(196, 1) + farShip(-1100, 0.8);
}
