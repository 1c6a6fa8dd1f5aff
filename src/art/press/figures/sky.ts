import { mix } from '../../../core/color.ts';
import { el, join, path, type Point } from '../../../core/svg.ts';
import { seeded, times } from '../../kit/random.ts';
import type { SceneContext } from '../context.ts';
import { HEIGHT, HORIZON, place, placement, REACH, strip } from '../layers.ts';
import { star } from '../marks.ts';
import { animate } from '../motions.ts';
import { dot, draw, lerp, ROUND, stroke } from '../paths.ts';
import { inSeason, type SeasonContext } from '../seasons.ts';
import { glitter } from '../waves.ts';
import { HALO_RADIUS, moon, moonlight } from './moon.ts';

export function stars({ subject, atmosphere, palette, defs }: SceneContext): string {
  if (!subject.night || subject.cover === 'overcast' || atmosphere.dust > 0.4) return '';
  // Beside a shower they would be taken for snow.
  if (subject.precipitation?.rhythm === 'showers') return '';
  const random = seeded(17);
  const width = 700;
  const scatter = (): Point => [random(0, width), random(8, HORIZON - 60)];
  const field = (): string =>
    join(
      draw(
        times(26, () => dot(scatter())),
        { ...stroke(palette.paper, 2), ...ROUND },
      ),
      draw(
        times(4, () => star(4, random(5, 9), 1.6, ...scatter())),
        { fill: palette.paper },
      ),
    );
  return join(
    times((REACH * 2) / width, (index) => defs.use('stars', field, { x: index * width - REACH })),
  );
}

/** The weight of the sky's lines, `down` of the way from overhead to the horizon. */
export function rulingWeight({ subject, atmosphere }: SceneContext, down: number): number {
  // What falls would be lost in the ruling, so under it the ruling ends at the clouds.
  const falling = subject.precipitation && subject.cover === 'overcast';
  const share = falling ? Math.max(0, 1 - down * 2.4) : (1 - down) ** (1 + atmosphere.darkness);
  const lightest = falling ? 0 : 1;
  if (subject.night) return lerp(0.5 * lightest, subject.cover === 'overcast' ? 2.2 : 3.4, share);
  return lerp(0.2 * lightest, 1.1 + atmosphere.darkness * 1.2, share);
}

export function skyTint({ palette, defs }: SceneContext): string {
  const wash = defs.linearGradient(
    [0.1, palette.skyHigh],
    [HORIZON / HEIGHT - 0.04, palette.skyLow],
  );
  return strip(0, HEIGHT, { fill: wash });
}

/** Where the sun or moon stands in the weather's layer, if it can be seen. */
export function sunOrMoonPosition({ subject, style }: SceneContext): Point | undefined {
  if (subject.cover === 'overcast') return undefined;
  if (subject.cover === 'partly') return [-88 * style.inward, subject.night ? 72 : 84];
  if (subject.aftermath) return [-84 * style.inward, 80];
  const alone =
    subject.cover === 'clear' && !subject.veil && !subject.wind && !subject.precipitation;
  return alone ? [0, 128] : [-30 * style.inward, 96];
}

export function isDimmed({ subject, atmosphere }: SceneContext): boolean {
  return subject.veil?.extent === 'everywhere' || atmosphere.dust > 0.4;
}

export function sunOrMoon(scene: SceneContext): string {
  const position = sunOrMoonPosition(scene);
  if (!position) return '';
  const { subject, style, palette, defs } = scene;
  const dimmed = isDimmed(scene);
  const scale = position[0] === 0 ? 1.2 : subject.aftermath ? 0.8 : 1;
  if (subject.night) return place(...position, scale, moon(scene, dimmed));
  const fill = defs.radialGradient([0.25, palette.white, 0.95], [1, palette.white, 0]);
  const halo = el('circle', { r: HALO_RADIUS, fill });
  return place(...position, scale, halo, style.sun(scene, dimmed));
}

/** Daylight and clear air, in which birds fly and small boats put out. */
export function isFair({ subject, atmosphere }: SceneContext): boolean {
  const troubled = subject.precipitation ?? subject.wind ?? subject.veil ?? subject.lightning;
  return !subject.night && !troubled && atmosphere.darkness < 0.5;
}

type Flock = readonly (readonly [x: number, y: number, scale: number])[];

const GULLS: Flock = [
  [226, 200, 1],
  [260, 182, 0.75],
  [280, 208, 0.6],
];
/** A skein on its way south: the leader, then each pair behind it. */
const GEESE: Flock = times(9, (index) => {
  const rank = Math.ceil(index / 2);
  return [176 + rank * 27, 212 + rank * (index % 2 ? -11 : 7), 0.72];
});

function flock({ season, palette, defs, style }: SeasonContext): string {
  const bird = (): string =>
    path('M-13-3q8-7 13 1 6-9 15-3-9-2-15 7-5-8-13-5', { fill: palette.ink });
  return join(
    (season === 'autumn' ? GEESE : GULLS).map(([x, y, scale]) =>
      defs.use('bird', bird, { transform: placement(x * style.inward, y, scale) }),
    ),
  );
}

export function birds(scene: SceneContext): string {
  if (!isFair(scene) || scene.subject.aftermath) return '';
  return animate('counterdrift', inSeason(scene, 'flock', flock));
}

/** The light of a bright sun or moon on the water. */
export function reflection(scene: SceneContext): string {
  const { subject, palette, atmosphere } = scene;
  const position = sunOrMoonPosition(scene);
  if (
    !position ||
    isDimmed(scene) ||
    subject.precipitation ||
    subject.wind ||
    atmosphere.windForce > 0.4
  )
    return '';
  const color = mix(palette.paper, palette.gold, subject.night ? 0.2 : 0.45);
  const { definition, paint } = subject.night
    ? moonlight(scene, color)
    : { definition: '', paint: color };
  return definition + animate('twinkle', glitter(position[0], paint));
}
