import type { Precipitation } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { type Attributes, join } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import { isLiquid, STRENGTH } from '../atmosphere.ts';
import type { SceneContext } from '../context.ts';
import { HEIGHT, HORIZON, REACH, strip } from '../layers.ts';
import { draw, line, type Outline, ROUND, stroke, taper } from '../paths.ts';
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

/** Strings of dots, longest in the middle, as drizzle hangs in veils. */
function threads(length: number): Outline[] {
  const random = seeded(37);
  const count = CURTAIN_WIDTH / THREAD_SPACING;
  return times(count, (index) => {
    const x = index * THREAD_SPACING;
    const fullness = 0.6 + 0.4 * Math.sin(((index + 0.5) / count) * Math.PI);
    return line([x, random(0, 9)], [x, length * fullness * random(0.85, 1)]);
  });
}

/** One length of what falls, from afar: ruled lines for rain, stipple for drizzle. */
function farLines(
  { subject, palette }: SceneContext,
  { forms, intensity, rhythm }: Precipitation,
  length: number,
): string {
  const strength = STRENGTH[intensity];
  const color = subject.night
    ? mix(palette.tint, palette.paper, 0.55)
    : mix(palette.deep, palette.ink, 0.6);
  const dotted = {
    ...stroke(color, 2 + strength * 1.6),
    ...ROUND,
    'stroke-dasharray': '0 7 0 10 0 8',
  };
  return join(
    forms.includes('rain') &&
      draw(streaks(length, 1.2 + strength * 1.5, rhythm !== 'steady'), { fill: color }),
    forms.includes('drizzle') && draw(threads(length * 0.8), dotted),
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
      defs.use('shaft', () => farLines(scene, precipitation, HEIGHT), {
        x: index * CURTAIN_WIDTH - REACH,
        y: -CLOUD_BASE + 50,
      }),
    );
  return join(
    strip(0, HEIGHT, { fill: shadeOf(scene), 'fill-opacity': depthOf(precipitation) }),
    lengths && slant(scene, ...lengths),
  );
}

/** A shaft that hangs from the origin, `CURTAIN_WIDTH` wide. White things fall in a darker one. */
export function shaft(
  scene: SceneContext,
  precipitation: Precipitation,
  attributes: Attributes,
): string {
  const { subject, defs, palette } = scene;
  const shade = {
    fill: subject.night ? palette.tint : shadeOf(scene),
    'fill-opacity': subject.night ? 0.22 : depthOf(precipitation) + 0.16,
  };
  const ruled = (): string =>
    join(draw(streaks(420, STREAK_SPACING, true), shade), farLines(scene, precipitation, 310));
  // Ruled lines would read as rain, so snow falls in an even tone that is full of specks.
  const stippled = (): string => {
    const veil = (): string => draw(streaks(300, STREAK_SPACING * 2.2, false));
    const specks = defs.stipple(palette.white, 2.2 + STRENGTH[precipitation.intensity]);
    return defs.use('snow-veil', veil, shade) + defs.use('snow-veil', veil, { fill: specks });
  };
  const figure = precipitation.forms.every((form) => form === 'snow') ? stippled : ruled;
  return defs.use('shaft', figure, attributes);
}

/** The shafts under shower clouds and broken ones. */
export function shafts(scene: SceneContext): string {
  const { precipitation } = scene.subject;
  if (!precipitation || precipitation.rhythm === 'steady') return '';
  const columns = curtainColumns(precipitation, scene.style);
  return slant(scene, ...columns.map((x) => shaft(scene, precipitation, { x, y: -12 })));
}

/** Drizzle takes the edge off the horizon, as rain does not. */
export function drizzleHaze({ subject, palette, defs }: SceneContext): string {
  const { precipitation } = subject;
  if (!precipitation?.forms.every((form) => form === 'drizzle')) return '';
  const density = 0.5 + STRENGTH[precipitation.intensity] * 0.4;
  const { skyLow } = palette;
  const fill = defs.linearGradient([0, skyLow, 0], [0.14, skyLow, density], [1, skyLow, 0]);
  return strip(HORIZON - 18, HORIZON + 110, { fill });
}
