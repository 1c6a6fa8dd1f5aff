import type { Form, Intensity } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { join, path, type Point } from '../../../core/svg.ts';
import { MARK_COUNT } from '../atmosphere.ts';
import type { SceneContext } from '../context.ts';
import { icicles, type Ledge } from '../frost.ts';
import { placement } from '../layers.ts';
import { inTurn, mark } from '../marks.ts';
import { animate } from '../motions.ts';
import { fillAndStroke } from '../paths.ts';
import { CLOUD_ASIDE, CLOUD_BASE } from './clouds.ts';

const DROP_SHADING = 'M-2-7Q10 14 0 21 6 12-2-7';

/** Drizzle's dots have short tails here. Among ruled lines, round ones look like hail. */
const DROPLETS = ['-5-25', '-13-2', '8-7'].map((tip) => `M${tip}q4 6 8 12a5.6 5.6 0 1 1-10 2z`);

/** The fewer the marks, the larger they can be. */
const SIZES: Record<Intensity, { spacing: number; scale: number }> = {
  light: { spacing: 80, scale: 1.65 },
  moderate: { spacing: 68, scale: 1.5 },
  heavy: { spacing: 48, scale: 1.28 },
};

/** The emblem of `form`. */
export function markAt(
  { palette, defs }: SceneContext,
  form: Form,
  [x, y]: Point,
  scale: number,
): string {
  const { ink, paper, ice, deep, tint } = palette;
  const white = mix(paper, '#ffffff', 0.6);
  const colors = { ink, white, water: mix(tint, white, 0.7), ice, weight: 1.7 };
  const figure = (): string =>
    form === 'drizzle'
      ? path(DROPLETS, fillAndStroke(colors.water, ink, 1.3))
      : join(mark(form, colors), form === 'rain' && path(DROP_SHADING, { fill: deep }));
  return defs.use(form, figure, { transform: placement(x, y, scale) });
}

/** The marks stand under their cloud, and make room for a storm on the far side. */
function middleOf({ subject, style }: SceneContext): number {
  if (subject.precipitation?.rhythm === 'showers') return CLOUD_ASIDE * style.inward + 14;
  if (subject.aftermath || subject.lightning === 'overhead') return 54 * style.inward;
  return 10;
}

/** Two, three or five large marks under the cloud, which say what falls and how hard. */
export function countedMarks(scene: SceneContext): string {
  const { precipitation } = scene.subject;
  if (!precipitation) return '';
  const { forms, intensity, freezing } = precipitation;
  const count = MARK_COUNT[intensity];
  const { spacing, scale } = SIZES[intensity];
  const top = CLOUD_BASE + (freezing ? 68 : 52);
  const marks = inTurn(forms, count).map((form, index) => {
    const x = middleOf(scene) + (index - (count - 1) / 2) * spacing;
    return markAt(scene, form, [x, top + (index % 2) * 34], scale);
  });
  const base: Ledge = [
    [-160, CLOUD_BASE + 1],
    [160, CLOUD_BASE + 1],
  ];
  return join(freezing && animate('drift', icicles(scene, [base], 44)), animate('bob', marks));
}
