import { mix } from '../../../core/color.ts';
import { el, group, join, path } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import type { SceneContext } from '../../press/context.ts';
import { frost, type Ledge } from '../../press/frost.ts';
import { place } from '../../press/layers.ts';
import { animate } from '../../press/motions.ts';
import {
  draw,
  fillAndStroke,
  lerp,
  type Outline,
  polar,
  stroke,
  swell,
  taper,
} from '../../press/paths.ts';
import { inSeason } from '../../press/seasons.ts';

/** The tower stands on the origin; this is the height of its lamp. */
const LAMP = -139;
const BEAM_LENGTH = 430;

const LEDGES: readonly Ledge[] = [
  [
    [-23, -118],
    [23, -118],
  ],
  [
    [24, -25],
    [104, -25],
  ],
];

/** Courses of masonry, which darken as they turn from the light. */
function courses(): Outline[] {
  return times(23, (course) => {
    const y = -12 - course * 4.4;
    const half = lerp(21.5, 13, course / 22);
    return taper([half, y - 1], [half * (course % 2 ? 0.15 : -0.25), y + 1], 2.4);
  });
}

function tower({ palette }: SceneContext): string {
  const { ink, white } = palette;
  const rust = palette.shown(palette.warm);
  return join(
    path('M-22-8-13-112h26L22-8z', { fill: white }),
    path('M-20-30q20 5 40 0l-2-22q-18 4-36 0zM-16-73q16 3 32 0l-2-20q-14 2-28 0z', {
      fill: rust,
      stroke: 'none',
    }),
    draw(courses(), { fill: ink, stroke: 'none' }),
    path('M-26 1v-10q26 4 52 0V1Q0 6-26 1zM-13-110l-7-8h40l-7 8z', { fill: palette.sand }),
    path(
      'M-11 2v-15q3-6 7 0V3zM-8-58v-7q2-3 3 0v7zM-7-98v-6q2-3 3 0v6zM-23-118v-2h46v2zM8-110l3-8h9l-7 8z',
      { fill: ink },
    ),
    path('M-13-118l3 8m4-8 1 8m7-8v8M9-7V3m5-10V2m4-10V2m4-10V1', stroke(ink, 1)),
  );
}

function roof(scene: SceneContext, outline: string): string {
  return inSeason(scene, 'roof', ({ palette, atmosphere }) =>
    path(outline, { fill: atmosphere.snow > 0.2 ? palette.white : palette.shown(palette.warm) }),
  );
}

function lantern(scene: SceneContext): string {
  const { palette, atmosphere } = scene;
  const { ink, gold, paper, white } = palette;
  return join(
    path('M-12-120v-9h24v9z', { fill: white }),
    path('M-11-129v-20h22v20z', { fill: atmosphere.lit ? mix(gold, paper, 0.45) : palette.tint }),
    roof(scene, 'M-14-149q3-13 14-15 11 2 14 15z'),
    path(
      'M-4-129v-20m8 0v20M-22-120v-10h44v10m-7 0v-10m-7 0v10m-8 0v-10m-8 0v10m-7 0v-10M0-164v-15m-6 4H7',
      stroke(ink, 1),
    ),
    path('M3-163q9 3 11 14H8q0-9-5-14M-2-166a2 2 0 1 0 0-1', { fill: ink }),
  );
}

function cottage(scene: SceneContext): string {
  const { palette, atmosphere, defs } = scene;
  const { ink, white } = palette;
  return join(
    path('M28 0v-26h54V0zM40-42v-11h7v11z', { fill: white }),
    path('M82 0v-26l10-17 11 17v23z', { fill: palette.shown(palette.tint) }),
    roof(scene, 'M24-25l10-19h58L82-25z'),
    path(
      'M31-31h53m-50-6h53M87-26V-3m5-31v30m5-24v24M103-3h60m-50 3v-11m12 10v-11m12 10v-11m12 10v-11m-46 4 58-3',
      stroke(ink, 0.8),
    ),
    path('M35-10v-9h7v9zm32 0v-9h7v9z', { fill: atmosphere.lit ? palette.gold : ink }),
    path('M51 0v-18h7V0zM28-25h54v2H28zM39-53h9v-2h-9z', { fill: ink }),
    path('M24-25l10-19h58L82-25z', { fill: defs.hatch(ink, 0.7, -62) }),
    path('M38-19v9m32-9v9M35-15h7m25 0h7', stroke(atmosphere.lit ? ink : white, 0.8)),
  );
}

/** Rays that leave the lamp thin, swell, and run out to nothing. */
function beam({ palette, defs, subject }: SceneContext): string {
  const light = subject.night ? mix(palette.gold, palette.paper, 0.35) : palette.gold;
  const rays = times(11, (index) => {
    const off = index - 5;
    const length = BEAM_LENGTH * (1 - Math.abs(off) * 0.075 - (index % 2) * 0.14);
    const angle = 180 + off * 1.7;
    return swell(
      polar(10, angle),
      polar(length * 0.4, angle),
      polar(length, angle),
      2.6 - Math.abs(off) * 0.24,
    );
  });
  const cone = (): string => draw(rays, { fill: light });
  return join(
    el('circle', { r: 52, fill: defs.radialGradient([0.1, light, 0.9], [1, light, 0]) }),
    animate(
      'sweep',
      defs.use('beam', cone),
      defs.use('beam', cone, { transform: 'scale(-.4 .6)' }),
    ),
  );
}

export function lighthouse(scene: SceneContext): string {
  return join(
    scene.atmosphere.lit && place(0, LAMP, 1, beam(scene)),
    group(
      fillAndStroke(undefined, scene.palette.ink, 1),
      cottage(scene),
      tower(scene),
      lantern(scene),
    ),
    frost(scene, LEDGES, 17),
  );
}
