import { mix } from '../../kit/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { group, join, path, type Point } from '../../kit/svg.ts';
import type { Print } from '../../press/hand.ts';
import { moving } from '../../press/motions.ts';
import { dot, draw, lined, outlined, ROUND, sliver } from '../../press/pen.ts';
import { HORIZON, placed, placing } from '../../press/plate.ts';
import { traces } from '../../press/figures/traces.ts';
import { rock } from './headland.ts';

const BEACH = 'M-9000 392H-700q200-12 400 0t250 6q110 4 170 24t110 32H-9000z';
const POOLS: readonly Point[] = [
  [-10, 418],
  [78, 436],
  [-64, 440],
];

/** A fishing boat, drawn up on the sand. */
function boat({ palette, mood }: Print): string {
  const { ink } = palette;
  return group(
    outlined(undefined, ink, 1.2),
    path('M-40 2q44 8 96-1-40-5-96 1', { fill: ink }),
    path('M-44-22q40-8 88-8-30 22-88 8', {
      fill: mood.snow ? palette.white : mix(ink, palette.sand, 0.35),
    }),
    path('M-44-22q50 10 88-8Q42-6 28 1h-64z', { fill: palette.shown(palette.warm) }),
    path(
      'M-42-15q50 9 84-7M-39-7q46 7 77-6M-14-25l4 7m20-9 4 7M44-30l2-6Q58 0 84 4',
      lined(ink, 1),
    ),
  );
}

/** The beach in the foreground, which shows the state of the ground. */
export function strand(print: Print): string {
  const { palette, mood, stone } = print;
  const random = seeded(71);
  const bare = mix(palette.sand, palette.white, 0.3);
  const ground = mood.snow
    ? mix(bare, palette.white, 0.5 + mood.snow / 2)
    : mood.ice
      ? mix(bare, palette.ice, 0.85)
      : bare;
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
        { ...lined(palette.ink, 1.8), ...ROUND },
      ),
    );
  const beach = (): string => path(BEACH);
  return join(
    moving(
      'swell',
      stone.copy('beach', beach, {
        x: 16,
        y: -5,
        ...lined(palette.white, 9),
        'stroke-dasharray': '90 6 40 9',
      }),
    ),
    stone.copy('beach', beach, outlined(ground, palette.ink, 1.2)),
    stone.copy('shingle', texture),
    stone.copy('shingle', texture, { x: -460 }),
    placed(-134, 420, 1, boat(print)),
    rock(print, placing(-246, 446, 1.3)),
    rock(print, placing(-470, 416, 0.9)),
    traces(print, POOLS),
  );
}

/** A far coast and a sail. */
export function distance({ palette }: Print): string {
  const hills = mix(palette.skyLow, palette.deep, 0.45);
  return placed(
    0,
    HORIZON,
    1,
    path(
      'M-1200 0v-20l300-14 200 12 190-18 110 12 70-8 60 12 44-2 30 10 38 3L-130 0z',
      outlined(hills, palette.ink, 0.7),
    ),
    path('M-380-22l-30 16m90-24-18 20m70-10-14 14m58-16-10 14', lined(palette.ink, 0.7)),
    path(
      'M150-4l13-26v26zm15 0v-20l11 20zM147-2h32l-4 3h-25z',
      outlined(palette.white, palette.ink, 0.9),
    ),
  );
}
