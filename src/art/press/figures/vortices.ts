import { mix } from '../../../core/color.ts';
import { el, group, join, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../context.ts';
import { place } from '../layers.ts';
import { animate } from '../motions.ts';
import {
  dot,
  draw,
  fillAndStroke,
  flowing,
  lineTo,
  polar,
  ROUND,
  shift,
  stroke,
  swell,
} from '../paths.ts';

export interface Vortex {
  foot: Point;
  height: number;
  /** Half its width at the top. */
  flare: number;
  body: string;
  lines: string;
  /** What it throws up at its foot. */
  spray: string;
  /** It hangs from no cloud, so its mouth shows. */
  open?: boolean;
}

const TURN_SPACING = 6;

/** A twisting column, cut as the rings that wind round it. */
export function vortex(
  { palette }: SceneContext,
  { foot, height, flare, body, lines, spray, open }: Vortex,
): string {
  const random = seeded(43);
  const count = Math.round(height / TURN_SPACING);
  const levels = times(count + 1, (index) => {
    const up = index / count;
    const centre: Point = [Math.sin(up * 5) * -18 + up * 8, -up * height];
    const half = 6 + up * 12 + up ** 3.5 * flare;
    return { centre, half, left: shift(centre, -half, 0), right: shift(centre, half, 0) };
  });
  const sides = levels.filter((_, index) => index % 3 === count % 3);
  const outline = [
    ...flowing(...sides.map(({ left }) => left)),
    ...lineTo(...sides.map(({ right }) => right).reverse()),
  ];
  const rings = levels.map(({ centre, half, right }) =>
    swell(
      shift(centre, -half * random(0.2, 1), 2),
      shift(centre, half * 0.3, 2 + half * 0.12),
      shift(right, 1, -3),
      2.8,
    ),
  );
  const eddies = sides.map(({ centre, half }) =>
    swell(shift(centre, -half - 14, -2), shift(centre, 0, 7), shift(centre, half + 16, -9), 2),
  );
  const plumes = times(11, (index) => {
    const angle = 190 + index * 16;
    const tip = polar(random(38, 62), angle);
    return swell([tip[0] * 0.15, 4], [tip[0] * 0.5, tip[1] * 0.6], [tip[0] * 1.2, tip[1] * 0.7], 6);
  });
  const drops = times(24, () => dot(polar(random(36, 74), random(190, 350))));
  const mouth = levels.slice(-1).map(({ centre: [cx, cy], half }) =>
    el('ellipse', {
      cx,
      cy,
      rx: half,
      ry: 7,
      ...fillAndStroke(mix(body, lines, 0.35), lines, 1.2),
    }),
  );
  const column = join(
    draw([outline], fillAndStroke(body, lines, 1.3)),
    draw(rings, { fill: lines }),
    open && mouth,
    draw(eddies, { fill: spray }),
  );
  const splash = group(
    {},
    draw(plumes, fillAndStroke(spray, mix(lines, palette.ink, 0.5), 0.7)),
    draw(drops, { ...stroke(spray, 3), ...ROUND }),
  );
  return place(...foot, 1, animate('twist', column), splash);
}
