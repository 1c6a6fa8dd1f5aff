import type { Trend, Veil, Wind } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { el, group, join, path } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { MARK_COUNT } from '../atmosphere.ts';
import { wedge } from '../figures/trend.ts';
import { animate } from '../motions.ts';
import { stroke } from '../paths.ts';
import {
  arrow,
  at,
  cloud,
  cord,
  glaze,
  type IconContext,
  markAt,
  rule,
  sandOf,
  solid,
  sunOrMoon,
} from './parts.ts';

const FUNNEL = 'M14 0h40Q52 9 42 16T32 35Q23 26 27 17T14 0z';
const FUNNEL_RINGS = 'M21 4q15 5 30 0M26 9q10 4 21 1M28 15q6 3 13 1M27 21q4 2 9 1M28 27h4';

function trendArrow(icon: IconContext, trend: Trend | undefined): string {
  return trend && trend !== 'steady' ? arrow(icon, [55, 48], trend === 'growing' ? 0 : 180) : '';
}

/** Three level bands, cut to a wedge if there is a trend. */
function bands({ style }: IconContext, trend: Trend | undefined): string[] {
  const width = trend && trend !== 'steady' ? 38 : 56;
  return times(3, (row) => style.level(7, 7 + width * wedge(trend, row, 3), 38 + row * 9.5));
}

/** The sun or moon, sunk so that no ray shows between the bands below it. */
function sunken(icon: IconContext): string {
  const above = icon.defs.clip(el('rect', { width: 64, height: 34 }));
  return icon.subject.night
    ? sunOrMoon(icon, [32, 18], 0.58)
    : group({ 'clip-path': above }, sunOrMoon(icon, [32, 27], 0.84));
}

function everywhere(icon: IconContext, { medium, skyHidden, trend, rime }: Veil): string {
  const { pigments, style } = icon;
  const sky = skyHidden ? cloud(icon, 'bank', [32, 31], 0.95, 0.3) : sunken(icon);
  const rows = [40, 49, 58];
  const figures = {
    fog: () =>
      rime
        ? cord(icon, bands(icon, trend).slice(0, 2), pigments.paper) + glaze(icon, 6, 58, 51, 9)
        : cord(icon, bands(icon, trend), pigments.paper, 3),
    mist: () =>
      rule(
        icon,
        [
          style.level(6, 30, 42),
          style.level(38, 58, 42),
          style.level(12, 24, 51),
          style.level(32, 54, 51),
        ],
        2.4,
        pigments.deep,
      ),
    haze: () =>
      rule(
        icon,
        times(4, (row) => style.level(6 + (row % 2) * 6, 52 + (row % 2) * 6, 38 + row * 7)),
        2,
        mix(pigments.warm, pigments.ink, 0.15),
      ),
    smoke: () =>
      cord(
        icon,
        rows.map((y, row) => `M${8 + (row % 2) * 4} ${y - 1}q5.5-5 11 0t11 0 11 0 11 0`),
        mix(pigments.ink, pigments.paper, 0.4),
        3.4,
      ),
    dust: () =>
      cord(
        icon,
        rows.map((y, row) => `M${8 + (row % 2) * 5} ${y}h0${'m9.5 0h0'.repeat(5 - (row % 2))}`),
        sandOf(icon),
        3.4,
      ),
  };
  return join(sky, animate('icon-drift', figures[medium]()), trendArrow(icon, trend));
}

export function veiled(icon: IconContext, veil: Veil): string {
  const { pigments, style } = icon;
  if (veil.extent === 'everywhere') return everywhere(icon, veil);
  const fog = {
    patches: [
      style.level(6, 22, 39),
      style.level(40, 58, 39),
      style.level(22, 40, 47),
      style.level(6, 18, 56),
      style.level(42, 58, 56),
    ],
    shallow: [style.level(10, 54, 46), style.level(6, 58, 53)],
    'shallow-patches': [style.level(6, 14, 52), style.level(27, 37, 49), style.level(50, 58, 52)],
    distant: [style.level(42, 58, 43), style.level(34, 58, 51)],
  }[veil.extent];
  const far = veil.extent === 'distant';
  return join(
    veil.extent === 'patches' ? sunken(icon) : sunOrMoon(icon, [far ? 22 : 32, 22], 0.68),
    veil.extent !== 'patches' && rule(icon, 'M4 59h56'),
    animate('icon-drift', cord(icon, fog, pigments.paper, far ? 2.4 : 3.6)),
  );
}

/** Lines of wind that end in scrolls, the first at `top`. */
function gusts(icon: IconContext, count: number, top: number, color: string, length = 40): string {
  const lines = [
    `M5 ${top}h${length}a4.5 4.5 0 1 0-4-6.5`,
    `M9 ${top + 8}h${length - 16}a4 4 0 1 1-3.5 6`,
    `M${length} ${top + 8}h8a4.5 4.5 0 1 1-4 6.5`,
  ];
  return animate('icon-drift', cord(icon, lines.slice(0, count), color, 2));
}

function funnel(icon: IconContext, top: number, color: string): string {
  const figure = solid(icon, FUNNEL, color) + path(FUNNEL_RINGS, stroke(icon.pigments.ink, 1.2));
  return animate('icon-drift', at([0, top], 1, figure));
}

function sandstorm(icon: IconContext, { intensity, trend, distant }: Wind): string {
  const { pigments, style, subject } = icon;
  const sand = sandOf(icon);
  if (distant)
    return join(
      sunOrMoon(icon, [20, 20], 0.6),
      cloud(icon, 'heap', [42, 56], 0.62, 0.5, sand),
      rule(icon, style.level(4, 60, 58)),
    );
  const heavy = intensity === 'heavy';
  const wall = heavy
    ? cloud(icon, 'heap', [32, 33], 0.95, 1, mix(sand, pigments.warm, 0.5))
    : sunOrMoon(icon, [17, 16], 0.5) + cloud(icon, 'bank', [36, 33], 0.82, 0.3, sand);
  const blast = subject.lightning
    ? cord(icon, ['M5 41h12M9 49h9M5 57h10', 'M47 41h12M43 49h12M37 57h20'], sand)
    : cord(icon, bands(icon, trend), sand);
  return join(wall, blast, trendArrow(icon, trend));
}

function drivenSnow(icon: IconContext, { figure, intensity }: Wind): string {
  const { paper } = icon.pigments;
  const heavy = intensity === 'heavy';
  const count = MARK_COUNT[heavy ? 'moderate' : 'light'];
  if (figure === 'drifting-snow') {
    return join(
      sunOrMoon(icon, [15, 15], 0.46),
      solid(icon, heavy ? 'M4 60q22-2 34-13 2 8 22 13z' : 'M4 60q26-1 36-6 4 4 20 6z', paper),
      gusts(icon, 1, 44, paper, heavy ? 46 : 26),
      times(count, (index) =>
        markAt(icon, 'snow', [55 - index * 14, 28 - (index % 2) * 8 + (index > 1 ? 6 : 0)], 0.3),
      ),
    );
  }
  return join(
    gusts(icon, count, heavy ? 28 : 31, paper),
    times(count, (index) => markAt(icon, 'snow', [12 + index * 19, heavy ? 9 : 14], 0.33)),
    times(heavy ? 3 : 1, (index) => markAt(icon, 'snow', [51 - index * 19, heavy ? 55 : 49], 0.33)),
  );
}

export function blown(icon: IconContext, wind: Wind): string {
  const { pigments, style } = icon;
  switch (wind.figure) {
    case 'raised-sand':
      return join(sunOrMoon(icon, [22, 20], 0.62), gusts(icon, 3, 42, sandOf(icon)));
    case 'whirl':
      return join(
        sunOrMoon(icon, [16, 16], 0.5),
        funnel(icon, 22, sandOf(icon)),
        rule(icon, style.level(14, 50, 60)),
      );
    case 'sandstorm':
      return sandstorm(icon, wind);
    case 'squall':
      return cloud(icon, 'bank', [30, 30], 0.92, 0.9) + gusts(icon, 3, 44, pigments.paper);
    case 'funnel':
      return funnel(icon, 25, pigments.tint) + cloud(icon, 'bank', [32, 28], 0.98, 0.9);
    case 'drifting-snow':
    case 'blowing-snow':
      return drivenSnow(icon, wind);
  }
}
