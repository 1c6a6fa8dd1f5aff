import type { Wind } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { join, path } from '../../../core/svg.ts';
import { animate } from '../motions.ts';
import { pointsOf, stroke } from '../paths.ts';
import { grains, trendArrow } from './air.ts';
import {
  at,
  bar,
  cloud,
  fogOf,
  type IconContext,
  markAt,
  sandOf,
  solid,
  sunOrMoon,
  waterOf,
} from './parts.ts';

const FUNNEL = 'M14 0h40Q52 9 42 16T32 35Q23 26 27 17T14 0z';
const FUNNEL_RINGS = 'M21 5q15 5 29 0M27 13q7 3 15 0M27 21q4 2 9 0';

/** One or two lines of wind that end in scrolls, the first at `top`. */
function gusts(count: number, top: number, color: string, length = 44): string {
  const lines = [
    `M5 ${top}h${length}a5 5 0 1 0-4.5-7`,
    `M5 ${top + 8}h${length - 12}a4.5 4.5 0 1 1-4 6.5`,
  ];
  return animate('icon-drift', bar(lines.slice(0, count), color, 4));
}

function funnel(icon: IconContext, top: number, color: string): string {
  const figure = solid(icon, FUNNEL, color) + path(FUNNEL_RINGS, stroke(icon.pigments.ink, 1.6));
  return animate('icon-drift', at([0, top], 1, figure));
}

function sandstorm(icon: IconContext, { intensity, trend, distant }: Wind): string {
  const { pigments, style, subject } = icon;
  const sand = sandOf(icon);
  const pale = mix(pigments.gold, pigments.warm, 0.15);
  if (distant) {
    return join(
      sunOrMoon(icon, [20, 20], 0.6),
      cloud(icon, 'heap', [42, 56], 0.62, 0.5, pale),
      bar(style.level(5, 59, 58), sand, 4),
    );
  }
  const wall =
    intensity === 'heavy'
      ? cloud(icon, 'heap', [32, 33], 0.95, 1, mix(pigments.warm, pigments.ink, 0.2))
      : cloud(icon, 'bank', [32, 31], 0.95, 0.3, pale);
  if (subject.lightning) return wall + bar('M5 42h11M5 53h11M48 42h11M42 53h17', sand);
  const steady = trend === 'steady';
  return join(wall, gusts(2, 43.5, sand, steady ? 46 : 32), trendArrow(icon, trend));
}

function drivenSnow(icon: IconContext, { figure, intensity }: Wind): string {
  const heavy = intensity === 'heavy';
  const flakes = (positions: string): string[] =>
    pointsOf(positions).map((position) => markAt(icon, 'snow', position, 0.42));
  if (figure === 'drifting-snow') {
    const drift = heavy ? 'M4 60q22-2 34-16 2 10 22 16z' : 'M4 60q26-1 36-9 4 6 20 9z';
    return join(
      solid(icon, drift, icon.pigments.paper, 2),
      gusts(1, heavy ? 37 : 42, fogOf(icon)),
      flakes(heavy ? '11,22 31,16 52,12' : '24,26'),
    );
  }
  return join(gusts(2, 29, fogOf(icon)), flakes(heavy ? '11,13 31,13 12,52 53,52' : '20,14 52,50'));
}

export function blown(icon: IconContext, wind: Wind): string {
  const { pigments, style } = icon;
  const sand = sandOf(icon);
  switch (wind.figure) {
    case 'raised-sand':
      return join(
        sunOrMoon(icon, [21, 20], 0.6),
        gusts(1, 45, sand),
        grains(icon, '9,56 22,55 35,57 48,55'),
      );
    case 'whirl':
      return join(
        sunOrMoon(icon, [16, 16], 0.5),
        funnel(icon, 22, mix(pigments.gold, pigments.warm, 0.25)),
        bar(style.level(14, 50, 59), sand, 4),
      );
    case 'sandstorm':
      return sandstorm(icon, wind);
    case 'squall':
      return cloud(icon, 'bank', [30, 30], 0.92, 0.9) + gusts(2, 43, waterOf(icon));
    case 'funnel':
      return funnel(icon, 25, pigments.tint) + cloud(icon, 'bank', [32, 28], 0.98, 0.9);
    case 'drifting-snow':
    case 'blowing-snow':
      return drivenSnow(icon, wind);
  }
}
