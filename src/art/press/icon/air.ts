import type { Trend, Veil } from '../../../conditions/traits.ts';
import { join } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { wedge } from '../figures/signs.ts';
import { ICE } from '../marks.ts';
import { animate } from '../motions.ts';
import { dot, draw, pointsOf, ROUND, stroke } from '../paths.ts';
import {
  arrow,
  bar,
  cloud,
  fogOf,
  type IconContext,
  sandOf,
  solid,
  sunOrMoon,
  waterOf,
} from './parts.ts';

/** A six-pointed crystal of frost, beside the fog. */
const RIME = 'M48 34l3.5 8 8.5-1-5 7 5 7-8.5-1-3.5 7.5-3.5-7.5-8.5 1 5-7-5-7 8.5 1z';

export function trendArrow(icon: IconContext, trend: Trend | undefined): string {
  return trend && trend !== 'steady' ? arrow(icon, [54, 49], trend === 'growing' ? 0 : 180) : '';
}

/** Three level bands, cut to a wedge if there is a trend. */
function bands({ style }: IconContext, trend: Trend | undefined): string[] {
  const width = trend && trend !== 'steady' ? 35 : 55;
  return times(3, (row) => style.level(7, 7 + width * wedge(trend, row, 3), 39 + row * 9.5));
}

export function grains(icon: IconContext, positions: string): string {
  return draw(pointsOf(positions).map(dot), { ...stroke(sandOf(icon), 6), ...ROUND });
}

function everywhere(icon: IconContext, { medium, skyHidden, trend, rime }: Veil): string {
  const { style } = icon;
  const sky = skyHidden
    ? cloud(icon, 'bank', [32, 31], 0.95, 0.3)
    : sunOrMoon(icon, [32, 18], 0.56);
  const figures = {
    fog: () =>
      rime
        ? bar(
            times(3, (row) => style.level(7, 29, 39 + row * 9.5)),
            fogOf(icon),
          ) + solid(icon, RIME, ICE)
        : bar(bands(icon, trend), fogOf(icon)),
    mist: () =>
      bar(
        [
          style.level(6, 32, 43),
          style.level(42, 58, 43),
          style.level(6, 20, 54),
          style.level(30, 58, 54),
        ],
        waterOf(icon),
        4,
      ),
    haze: () =>
      bar(
        times(3, (row) => `M${6 + (row % 2) * 8} ${40 + row * 9}h44`),
        sandOf(icon),
        3.6,
      ),
    smoke: () =>
      bar(
        times(3, (index) => `M${16 + index * 16} 60q-7-6 0-11t0-11`),
        fogOf(icon),
      ),
    dust: () => grains(icon, '8,41 24,41 40,41 56,41 16,49 32,49 48,49 8,57 24,57 40,57 56,57'),
  };
  return join(sky, animate('icon-drift', figures[medium]()), trendArrow(icon, trend));
}

export function veiled(icon: IconContext, veil: Veil): string {
  if (veil.extent === 'everywhere') return everywhere(icon, veil);
  const { style } = icon;
  const fog = {
    patches: [
      style.level(6, 20, 39),
      style.level(44, 58, 39),
      style.level(23, 41, 48),
      style.level(6, 20, 57),
      style.level(44, 58, 57),
    ],
    shallow: [style.level(6, 58, 51)],
    'shallow-patches': [style.level(6, 14, 51), style.level(27, 37, 51), style.level(50, 58, 51)],
    distant: [style.level(44, 58, 42), style.level(36, 58, 50)],
  }[veil.extent];
  const aloft = veil.extent === 'patches';
  return join(
    aloft
      ? sunOrMoon(icon, [32, 18], 0.56)
      : sunOrMoon(icon, [veil.extent === 'distant' ? 22 : 32, 22], 0.68),
    !aloft && bar('M4 59h56', sandOf(icon), 3.6),
    animate('icon-drift', bar(fog, fogOf(icon), aloft ? 5 : 6)),
  );
}
