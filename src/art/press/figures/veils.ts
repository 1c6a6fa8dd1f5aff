import type { Trend, Veil } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { group, join, num, path, type Point } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { type Billow, drawCloud, shapeCloud } from '../cloud-shape.ts';
import type { SceneContext } from '../context.ts';
import { HEIGHT, HORIZON, PITCH, placement, REACH, strip } from '../layers.ts';
import { animate } from '../motions.ts';
import { stroke } from '../paths.ts';
import { type BandedMedium, bank, colorOfMedium } from './banks.ts';
import { cloudColors } from './clouds.ts';

/** What hangs behind the lighthouse or ship, and what hangs before it. */
export interface AirLayers {
  behind: string;
  before: string;
}

export const CLEAR_AIR: AirLayers = { behind: '', before: '' };

/** Banks at one height right across the plate. One of them is at `x`. */
interface Belt {
  x: number;
  y: number;
  spacing: number;
  wide: number;
}

const FOG_DENSITY: Record<Trend, number> = { easing: 0.55, steady: 0.75, growing: 0.92 };

const SMOKE_PLUME: readonly Billow[] = [
  [176, -142, 36],
  [122, -132, 38],
  [76, -108, 32],
  [42, -82, 24],
  [22, -58, 17],
  [9, -40, 11],
  [3, -27, 7],
];

function belt(scene: SceneContext, medium: BandedMedium, { x, y, spacing, wide }: Belt): string[] {
  const before = Math.floor(900 / spacing);
  return times(Math.ceil((REACH * 2) / spacing), (index) => {
    const step = index - before;
    const position: Point = [(x + step * spacing) * scene.style.inward, y + (step % 2 ? 9 : 0)];
    return bank(scene, medium, position, step % 2 ? -wide : wide);
  });
}

/** A graded tint that swallows what lies between two heights. */
function fade(
  scene: SceneContext,
  medium: Veil['medium'],
  top: number,
  bottom: number,
  density: number,
): string {
  const { skyHigh, deep } = scene.palette;
  const color = mix(
    colorOfMedium(scene, medium),
    mix(skyHigh, deep, 0.18),
    medium === 'smoke' ? 0.45 : 0.42,
  );
  const fill = scene.defs.linearGradient(
    [0, color, 0],
    [0.4, color, density],
    [0.7, color, density],
    [1, color, 0],
  );
  return strip(top, bottom, { fill });
}

/** The weights of the pale lines that veil the horizon, in tiers from the sky down. */
const SCRIM = [0.6, 1.3, 2.2, 2.6, 1.9, 1.1];
const SCRIM_TIER = PITCH * 7;

/** Level lines of fog. One very wide dashed stroke rules a whole tier. */
function scrim(scene: SceneContext, density: number): string {
  const tiers = SCRIM.map((weight, tier) => {
    const dash = weight * density;
    return path(`M0 ${168 + tier * SCRIM_TIER}v${SCRIM_TIER}`, {
      'stroke-dasharray': `${num(dash)} ${num(PITCH - dash)}`,
    });
  });
  return group(stroke(colorOfMedium(scene, 'fog'), REACH * 3), tiers);
}

/** The steamer that the smoke comes from, and its plume. */
function steamer(scene: SceneContext): string {
  const { palette, style } = scene;
  const smoke = colorOfMedium(scene, 'smoke');
  const form = { ...style.clouds.heap.form, stretch: 1.2, billows: SMOKE_PLUME, streamers: [] };
  const colors = cloudColors(
    scene,
    mix(smoke, palette.white, 0.3),
    mix(smoke, palette.ink, 0.4),
    palette.ink,
  );
  return group(
    { transform: placement(-96 * style.inward, HORIZON + 14, style.inward) },
    group(
      { ...colors, transform: placement(0, -8) },
      drawCloud(scene.defs, 'plume', shapeCloud(form)),
    ),
    path('M-50-9h16v-30h1v30h16v-7h13v-17h8v17h14v7h14v-26h1v26h14L42 2h-84z', {
      fill: palette.ink,
    }),
    path('M-4-26h8M-44-4h86', stroke(palette.warm, 2)),
  );
}

/** Dust that hangs: stipple over the whole picture, heavier in layers towards the water. */
function hangingDust(scene: SceneContext): AirLayers {
  const { palette, subject, defs } = scene;
  const speck = subject.night ? palette.sand : mix(palette.warm, palette.ink, 0.45);
  const specks = (top: number, size: number): string =>
    strip(top, HEIGHT + 20, { fill: defs.stipple(speck, size) });
  return {
    behind: fade(scene, 'dust', 150, HEIGHT, 0.9) + animate('drift', specks(-HEIGHT, 2.2)),
    before: fade(scene, 'dust', 130, HEIGHT + 60, 0.35) + animate('counterdrift', specks(150, 2.2)),
  };
}

function everywhere(
  scene: SceneContext,
  medium: BandedMedium,
  { skyHidden, trend }: Veil,
): AirLayers {
  const thick = medium === 'fog';
  const density = thick ? FOG_DENSITY[trend ?? 'steady'] : 0.62;
  const along = (x: number, y: number, spacing: number): string[] =>
    belt(scene, medium, { x, y, spacing, wide: 1.5 });
  const behind = join(
    fade(scene, medium, skyHidden ? 40 : 120, HEIGHT + (thick ? 90 : -30), density),
    thick && scrim(scene, density),
    animate(
      'counterdrift',
      skyHidden && along(90, 70, 620),
      medium !== 'smoke' && trend !== 'easing' && along(-60, 158, 760),
      medium !== 'smoke' && along(130, 226, 700),
      along(-40, 296, 560),
    ),
    medium === 'smoke' && steamer(scene),
  );
  const near = [
    trend !== 'easing' && along(340, 376, 640),
    trend === 'growing' && [along(20, 420, 640), along(470, 262, 900)],
  ];
  const before = join(
    fade(scene, medium, 110, HEIGHT + 40, density * (thick ? 0.42 : 0.25)),
    thick && animate('drift', near),
  );
  return { behind, before };
}

export function veil(scene: SceneContext): AirLayers {
  const hanging = scene.subject.veil;
  if (!hanging) return CLEAR_AIR;
  const { medium } = hanging;
  if (medium === 'dust') return hangingDust(scene);
  const along = (x: number, y: number, spacing: number, wide: number): string[] =>
    belt(scene, medium, { x, y, spacing, wide });
  switch (hanging.extent) {
    case 'everywhere':
      return everywhere(scene, medium, hanging);
    case 'distant':
      return {
        behind:
          fade(scene, medium, HORIZON - 96, HORIZON + 24, 1) +
          animate('drift', along(150, HORIZON - 40, 520, 1), along(0, HORIZON - 16, 330, 1)),
        before: '',
      };
    case 'patches':
      return {
        behind:
          fade(scene, medium, 130, HEIGHT, 0.4) +
          animate(
            'drift',
            along(-70, 200, 760, 0.55),
            along(110, 250, 760, 0.55),
            along(-50, 316, 760, 0.55),
          ),
        before: animate('counterdrift', along(420, 282, 1500, 0.6)),
      };
    case 'shallow':
      return {
        behind:
          fade(scene, medium, HORIZON, HEIGHT, 0.85) +
          animate('counterdrift', along(0, 332, 480, 1.5)),
        before: animate('drift', along(240, 376, 480, 1.5)),
      };
    case 'shallow-patches':
      return {
        behind: animate('counterdrift', along(-70, 326, 700, 0.55)),
        before: animate('drift', along(110, 368, 400, 0.55)),
      };
  }
}
