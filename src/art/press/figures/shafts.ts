import type { Precipitation } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { join } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import { isLiquid, STRENGTH } from '../atmosphere.ts';
import type { SceneContext } from '../context.ts';
import { HEIGHT, REACH, strip } from '../layers.ts';
import { draw, line, type Outline, stroke, taper } from '../paths.ts';
import { CLOUD_BASE } from './clouds.ts';
import { CURTAIN_WIDTH, curtainColumns, slant } from './precipitation.ts';

const STREAK_SPACING = 7;
const THREAD_SPACING = 10;

/** Fine lines that hang from the origin, as rain looks from afar. */
function streaks(length: number, weight: number, frayed: boolean): Outline[] {
  const random = seeded(23);
  const count = CURTAIN_WIDTH / STREAK_SPACING;
  return times(count, (index) => {
    // Off the whole number, so that no fine line is rounded away.
    const x = index * STREAK_SPACING + 0.25;
    const fromSide = Math.min(index, count - 1 - index);
    const fullness = frayed ? Math.min(1, 0.45 + fromSide * 0.2) : 1;
    return taper([x, 0], [x, length * fullness * random(0.7, 1.1)], weight * random(0.6, 1.3));
  });
}

/** One length of far rain or drizzle: ruled lines for the one, lines of stipple for the other. */
function wetLines(
  { subject, palette }: SceneContext,
  { forms, intensity, rhythm }: Precipitation,
  length: number,
): string {
  const strength = STRENGTH[intensity];
  const color = subject.night
    ? mix(palette.tint, palette.paper, 0.45)
    : mix(palette.deep, palette.ink, 0.6);
  const threads = times(CURTAIN_WIDTH / THREAD_SPACING, (index) => {
    const x = index * THREAD_SPACING;
    return line([x, (index * 3) % 7], [x, length * 0.7]);
  });
  return join(
    forms.includes('rain') &&
      draw(streaks(length, 1.1 + strength, rhythm !== 'steady'), { fill: color }),
    forms.includes('drizzle') &&
      draw(threads, { ...stroke(color, 0.8 + strength), 'stroke-dasharray': '3 6' }),
  );
}

/** How much what falls darkens the sky. White things need a darker ground than rain does. */
function depthOf({ forms, intensity }: Precipitation): number {
  if (forms.every(isLiquid)) return STRENGTH[intensity] * 0.12;
  return 0.08 + STRENGTH[intensity] * (forms.includes('hail') ? 0.16 : 0.44);
}

function shadeOf({ palette }: SceneContext): string {
  return mix(palette.deep, palette.ink, 0.3);
}

/** A whole curtain far off, for the backdrop. */
export function steadyFall(scene: SceneContext): string {
  const { subject, defs } = scene;
  const { precipitation } = subject;
  if (precipitation?.rhythm !== 'steady' || subject.cover !== 'overcast') return '';
  const count = (REACH * 2) / CURTAIN_WIDTH;
  const lengths =
    precipitation.forms.some(isLiquid) &&
    times(count, (index) =>
      defs.use('shaft', () => wetLines(scene, precipitation, HEIGHT), {
        x: index * CURTAIN_WIDTH - REACH,
        y: -CLOUD_BASE + 50,
      }),
    );
  return join(
    strip(0, HEIGHT, { fill: shadeOf(scene), 'fill-opacity': depthOf(precipitation) }),
    lengths && slant(scene, ...lengths),
  );
}

/** The shafts under shower clouds and broken ones. */
export function shafts(scene: SceneContext): string {
  const { subject, defs, style, palette } = scene;
  const { precipitation } = subject;
  if (!precipitation || precipitation.rhythm === 'steady') return '';
  const shade = {
    fill: subject.night ? palette.tint : shadeOf(scene),
    'fill-opacity': subject.night ? 0.25 : depthOf(precipitation) + 0.2,
  };
  const shaft = (): string =>
    draw(streaks(520, STREAK_SPACING, true), shade) + wetLines(scene, precipitation, 310);
  const copies = curtainColumns(precipitation, style).map((x) =>
    defs.use('shaft', shaft, { x: Math.round(x), y: -12 }),
  );
  return slant(scene, ...copies);
}
