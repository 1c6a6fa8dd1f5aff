import { mix } from '../../../core/color.ts';
import { el, group, join, path } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import type { CloudForm } from '../../press/cloud-shape.ts';
import type { SceneContext } from '../../press/context.ts';
import { MOON_RADIUS } from '../../press/figures/moon.ts';
import { rulingWeight } from '../../press/figures/sky.ts';
import { HORIZON, PITCH, REACH } from '../../press/layers.ts';
import { animate } from '../../press/motions.ts';
import { draw, fillAndStroke, polar, stroke, taper } from '../../press/paths.ts';

const CUMULUS = {
  stretch: 1.2,
  lean: 0,
  curl: { span: 13, bulge: 0.26 },
  shading: { slope: -0.2, bow: 0.26 },
  lightSide: -1,
} as const;

/** A fair-weather or shower cloud, heaped like a cauliflower. */
export const HEAP: CloudForm = {
  ...CUMULUS,
  billows: [
    [44, -112, 22],
    [8, -88, 36],
    [62, -70, 38],
    [108, -30, 30],
    [-34, -58, 24],
    [14, -36, 42],
    [-72, -26, 30],
    [-116, -6, 18],
    [140, -4, 15],
    [70, -6, 22],
    [-30, -4, 22],
  ],
  streamers: [
    [[-200, 1], [60, 1], 9],
    [[-30, 5], [210, 5], 9],
    [[-130, 13], [70, 13], 4],
  ],
};

/** A long low rain cloud. */
export const BANK: CloudForm = {
  ...CUMULUS,
  stretch: 1.55,
  billows: [
    [-16, -76, 24],
    [-52, -50, 30],
    [40, -50, 34],
    [104, -22, 26],
    [-104, -20, 24],
    [-8, -20, 32],
    [-142, -3, 13],
    [142, -2, 13],
    [58, -3, 19],
    [-62, -2, 16],
  ],
  streamers: [
    [[-205, 1], [60, 1], 9],
    [[-30, 4], [205, 4], 9],
    [[-120, 11], [90, 11], 4],
  ],
};

/** Level lines, heavy overhead and thinning to the horizon. */
export function ruling(scene: SceneContext): string {
  const bands = 12;
  const linesInBand = Math.round(HORIZON / PITCH / bands);

  const rule = `h${REACH * 2}m${-REACH * 2} ${PITCH}`.repeat(linesInBand);
  const paths = times(bands, (band) =>
    path(`M${-REACH} ${band * linesInBand * PITCH + 3}${rule}`, {
      'stroke-width': rulingWeight(scene, band / (bands - 1)),
    }),
  );
  return group({ stroke: scene.palette.skyLine }, paths);
}

/** The rays in each 20 degrees of the sun. */
const RAYS: readonly (readonly [angle: number, reach: number, weight: number])[] = [
  [0, 112, 3.6],
  [5, 74, 1.6],
  [10, 90, 2.4],
  [15, 74, 1.6],
];

/** The sun of an almanac: a shaded disc in a ring of long and short rays. */
export function sun({ palette, defs, atmosphere }: SceneContext, dimmed: boolean): string {
  const { gold, warm, ink, paper } = palette;
  const face = dimmed
    ? mix(mix(gold, paper, 0.6), warm, atmosphere.dust * 0.8)
    : defs.radialGradient([0, mix(gold, paper, 0.55)], [1, gold]);
  const sector = (): string =>
    draw(
      RAYS.map(([angle, reach, weight]) => taper(polar(48, angle), polar(reach, angle), weight)),
    );
  const rays =
    !dimmed &&
    times(18, (index) => defs.use('rays', sector, { transform: `rotate(${index * 20})` }));
  const shading = times(4, (ring) =>
    el('circle', { r: 36 - ring * 4.5, 'stroke-width': 1 - ring * 0.25 }),
  );
  return join(
    group({ fill: warm }, animate('turn', rays)),
    el('circle', { r: 40, ...fillAndStroke(face, dimmed ? warm : mix(warm, ink, 0.5), 1.3) }),
    el('circle', { r: 44, ...stroke(warm, 1) }),
    group({ fill: 'none', stroke: warm }, shading),
  );
}

/** A crescent, with the old moon in its arms. */
export function moon({ palette, defs }: SceneContext, dimmed: boolean): string {
  const { paper, gold, ink, tint } = palette;
  const crescent = 'M6-40A40 40 0 1 0 34 22 37 37 0 0 1 6-40z';
  return join(
    el('circle', { r: 39, fill: defs.hatch(tint, 0.9, -35) }),
    path(crescent, fillAndStroke(mix(paper, gold, dimmed ? 0.1 : 0.3), ink, 1.2)),
    path(
      'M-28-8a4 5 0 1 0 1 9m7 14a5 4 0 1 0 8 4m8 7a3 2 0 1 0 5 1M-22-24a3 3 0 1 0 1 5',
      stroke(mix(gold, ink, 0.4), 1),
    ),
  );
}

/** A pale disc with hatched seas, and a crater in the south. */
export function fullMoon({ palette, defs }: SceneContext, dimmed: boolean): string {
  const { paper, gold, ink, deep } = palette;
  const seas =
    'M-31-6q0-20 19-22 10 4 3 13-5 4 0 10 4 10-5 11 4 12-6 12-11-8-11-24M0-22q12-7 15 5 11 3 8 12 6 8 0 14-9-2-10-12-15-3-13-19m25 4q7-1 7 7-7 3-7-7';
  return join(
    el('circle', {
      r: MOON_RADIUS,
      ...fillAndStroke(mix(paper, gold, dimmed ? 0.1 : 0.2), ink, 1.2),
    }),
    path(seas, { fill: defs.hatch(deep, 1.2, -35) }),
    el('circle', { cx: 2, cy: 26, r: 3, ...stroke(deep, 0.9) }),
  );
}
