import { mix } from '../../../core/color.ts';
import { el, group, join, path } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import type { CloudForm } from '../../press/cloud-shape.ts';
import type { SceneContext } from '../../press/context.ts';
import { MOON_RADIUS } from '../../press/figures/moon.ts';
import { rulingWeight } from '../../press/figures/sky.ts';
import { HORIZON, PITCH, REACH } from '../../press/layers.ts';
import { animate } from '../../press/motions.ts';
import { draw, fillAndStroke, polar, sliver, stroke } from '../../press/paths.ts';

const WINDSWEPT = {
  lean: 0.9,
  curl: { span: 9, bulge: 0.2 },
  shading: { slope: -0.42, bow: -0.1 },
  lightSide: 1,
} as const;

/** A trade-wind cloud, whose tower leans and is drawn out by the wind. */
export const HEAP: CloudForm = {
  ...WINDSWEPT,
  stretch: 1.5,
  billows: [
    [-22, -108, 20],
    [-56, -78, 28],
    [-4, -58, 26],
    [-96, -36, 28],
    [66, -26, 22],
    [-26, -22, 34],
    [116, -5, 15],
    [-142, -5, 16],
    [34, -2, 16],
  ],
  streamers: [
    [[-170, -84], [-40, -100], 7],
    [[-215, -44], [-80, -54], 8],
    [[-240, 1], [20, 1], 11],
    [[-40, 5], [220, -2], 9],
    [[-170, 16], [80, 11], 5],
  ],
};

/** Long rolls of cloud, one over another. */
export const BANK: CloudForm = {
  ...WINDSWEPT,
  stretch: 2.5,
  billows: [
    [44, -76, 17],
    [-22, -56, 23],
    [76, -38, 20],
    [-84, -22, 21],
    [10, -18, 26],
    [112, -4, 15],
    [-62, 0, 13],
  ],
  streamers: [
    [[20, -68], [170, -76], 8],
    [[-180, -40], [-30, -46], 9],
    [[70, -28], [205, -36], 8],
    [[-225, 1], [30, 1], 11],
    [[-30, 4], [220, 0], 9],
    [[-140, 13], [100, 10], 5],
  ],
};

const WAVELENGTH = 560;

/** Lines that wave as the wind does, heavier overhead. */
export function ruling(scene: SceneContext): string {
  const { palette, atmosphere, defs } = scene;
  const rise = Math.round(14 + atmosphere.windForce * 16);
  const halves = Math.ceil((REACH * 4) / WAVELENGTH) + 2;
  const half = WAVELENGTH / 2;
  const wave = `q${half / 2} ${-rise} ${half} 0${`t${half} 0`.repeat(halves - 1)}`;
  const linesInBand = 4;
  const slip = 9;
  const band = (): string =>
    path(times(linesInBand, (row) => `M${-REACH - row * slip} ${row * PITCH}${wave}`));
  const bands = Math.ceil(HORIZON / PITCH / linesInBand) + 1;

  const copies = times(bands, (index) =>
    defs.use('sky-lines', band, {
      x: -index * linesInBand * slip,
      y: index * linesInBand * PITCH - 15,
      'stroke-width': rulingWeight(scene, index / (bands - 1)),
    }),
  );
  return group({ fill: 'none', stroke: palette.skyLine }, copies);
}

function rings(count: number, color: string): string {
  const circles = times(count, (ring) =>
    el('circle', { r: 47 + ring * (7 + ring * 0.5), 'stroke-width': 3 - (ring * 2.6) / count }),
  );
  return group({ fill: 'none', stroke: color }, circles);
}

/** An orange sun in a glory of rings, whose beams cross the sky. */
export function sun({ palette, defs, atmosphere }: SceneContext, dimmed: boolean): string {
  const { gold, warm, ink, white } = palette;
  const pair = (): string =>
    join(
      draw([sliver([50, 0], [250, 0], 3.5)], { fill: white }),
      draw([sliver(polar(50, 10), polar(150, 10), 2.6)], { fill: warm }),
    );
  const beams =
    !dimmed &&
    times(18, (index) => defs.use('beams', pair, { transform: `rotate(${index * 20})` }));
  const face = dimmed
    ? mix(mix(gold, white, 0.6), warm, atmosphere.dust)
    : defs.linearGradient([0, gold], [1, warm]);
  const bars = times(5, (row) => {
    const y = 8 + row * 6;
    const half = Math.sqrt(39 ** 2 - y ** 2);
    return sliver([-half, y], [half, y], 1 + row * 0.3);
  });
  return join(
    animate('turn', beams),
    rings(dimmed ? 2 : 4, dimmed ? warm : gold),
    el('circle', { r: 40, ...fillAndStroke(face, dimmed ? warm : ink, 1.4) }),
    draw(bars, { fill: mix(warm, ink, dimmed ? 0 : 0.3) }),
  );
}

/** A full moon with its seas, in a halo. */
export function moon({ palette, defs }: SceneContext, dimmed: boolean): string {
  const { paper, ink, tint } = palette;
  const seas = (): string =>
    path(
      'M-26-14q4-15 17-13 8 5 1 12 3 9-6 12 3 12-6 13-10-8-6-24M2-22q11-5 14 5 10 3 8 13-7 7-12-2-12-3-10-16M-6 12q9-4 11 4-3 9-11 5zM20 6q7-1 6 7-7 4-6-7',
    );
  return join(
    rings(dimmed ? 2 : 5, mix(tint, palette.skyHigh, 0.25)),
    el('circle', { r: MOON_RADIUS, ...fillAndStroke(paper, ink, 1.3) }),
    defs.use('seas', seas, { fill: mix(paper, tint, 0.5) }),
    defs.use('seas', seas, { fill: defs.hatch(palette.deep, 0.9, -30) }),
    path('M-35 8Q-24 38 8 35M-27 14q10 16 27 16', stroke(palette.deep, 0.9)),
  );
}
