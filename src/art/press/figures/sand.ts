import type { Trend, Wind } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { el, group, join } from '../../../core/svg.ts';
import { drawCloud, shapeCloud } from '../cloud-shape.ts';
import type { SceneContext } from '../context.ts';
import { HORIZON, placement, strip } from '../layers.ts';
import { animate } from '../motions.ts';
import { plume } from './gusts.ts';

/** The front of a dust storm, which boils up and leans the way that it travels. */
const FRONT = shapeCloud({
  stretch: 1.3,
  lean: 0.55,
  curl: { span: 10, bulge: 0.24 },
  shading: { slope: -0.45, bow: 0.15 },
  lightSide: -1,
  billows: [
    [14, -92, 22],
    [-34, -66, 26],
    [50, -56, 30],
    [-84, -36, 26],
    [0, -28, 32],
    [104, -20, 26],
    [-132, -8, 20],
    [-54, -2, 18],
    [52, -2, 18],
  ],
  streamers: [
    [[-150, -86], [10, -104], 6],
    [[-190, -48], [-30, -70], 7],
    [[-220, -14], [-70, -36], 7],
  ],
});

/** How high the wall stands, as it goes off, stays or comes on. */
const WALL_HEIGHT: Record<Trend, number> = { easing: 0.7, steady: 1, growing: 1.25 };
/** The wall is built of tiers, from the top down: how high each stands, and where its fronts are. */
const TIERS = [
  { rise: 104, across: [-30, 110] },
  { rise: 56, across: [-780, -190, 10, 220, 700] },
  { rise: 0, across: [-880, -640, -390, -130, 110, 350, 590, 830, 1070] },
];
const FOOT = HORIZON + 6;

/** A wall of dust on the horizon. Its foot is lost in what it has lifted. */
export function sandWall(
  scene: SceneContext,
  { intensity, distant, trend = 'steady' }: Wind,
): string {
  const { palette, defs, style, subject } = scene;
  const { sand, white, warm, ink } = palette;
  const heavy = intensity === 'heavy';
  const shade = mix(mix(sand, warm, 0.45), ink, subject.lightning ? 0.7 : heavy ? 0.5 : 0.25);
  const lit = mix(sand, heavy ? shade : white, 0.25);
  const color = mix(mix(warm, ink, 0.7), shade, heavy ? 0.1 : 0.4);
  const front = (x: number, y: number, wide: number, high: number): string =>
    defs.use('front', () => drawCloud(defs, 'front', FRONT), {
      transform: placement(x * style.inward, y, wide, high),
    });
  if (distant) {
    const fronts = [front(30, HORIZON - 14, 0.75, 0.8), front(-70, HORIZON, 0.7, 0.6)];
    const blur = defs.radialGradient([0.35, shade, 0.95], [1, shade, 0]);
    return join(
      group({ color, fill: lit }, fronts),
      el('ellipse', { cy: HORIZON - 6, rx: 230, ry: 44, fill: blur }),
      plume(scene, lit, [-170, HORIZON], 1),
    );
  }
  const height = WALL_HEIGHT[trend] * (heavy ? 1.1 : 0.75);
  const tiers = TIERS.map(({ rise, across }, tier) =>
    group(
      { color, fill: mix(lit, shade, tier * 0.36) },
      across.map((x, index) =>
        front(x, FOOT - rise * height, 1.1, height * (index % 2 ? 1 : 0.85)),
      ),
    ),
  );
  const foot = defs.linearGradient([0, shade, 0], [0.45, shade, 0.95], [1, sand, 0]);
  // The sky must not show through the gaps between the fronts.
  const backing = defs.linearGradient([0, shade, 0], [0.5, shade]);
  return (
    strip(FOOT - 150 * height, FOOT, { fill: backing }) +
    animate('drift', tiers) +
    strip(FOOT - 60, FOOT + 74, { fill: foot })
  );
}
