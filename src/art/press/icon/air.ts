import type { Trend, Veil, Wind } from '../../../conditions/traits.ts';
import { mix } from '../../../core/color.ts';
import { times } from '../../kit/random.ts';
import { el, group, join, path } from '../../../core/svg.ts';
import { wedge } from '../figures/trend.ts';
import { MARK_COUNT } from '../mood.ts';
import { moving } from '../motions.ts';
import { lined } from '../pen.ts';
import {
  arrow,
  at,
  cloud,
  cord,
  type Cut,
  glaze,
  luminary,
  markAt,
  rule,
  sandOf,
  solid,
} from './parts.ts';

const FUNNEL = 'M14 0h40Q52 9 42 16T32 35Q23 26 27 17T14 0z';
const FUNNEL_RINGS = 'M21 4q15 5 30 0M26 9q10 4 21 1M28 15q6 3 13 1M27 21q4 2 9 1M28 27h4';

function trendArrow(cut: Cut, trend: Trend | undefined): string {
  return trend && trend !== 'steady' ? arrow(cut, [55, 48], trend === 'growing' ? 0 : 180) : '';
}

/** Three level bands, cut to a wedge if there is a trend. */
function bands({ hand }: Cut, trend: Trend | undefined): string[] {
  const width = trend && trend !== 'steady' ? 38 : 56;
  return times(3, (row) => hand.level(7, 7 + width * wedge(trend, row, 3), 38 + row * 9.5));
}

/** The sun or moon, sunk so that no ray shows between the bands below it. */
function sunken(cut: Cut): string {
  const above = cut.stone.clip(el('rect', { width: 64, height: 34 }));
  return cut.subject.night
    ? luminary(cut, [32, 18], 0.58)
    : group({ 'clip-path': above }, luminary(cut, [32, 27], 0.84));
}

function everywhere(cut: Cut, { medium, skyHidden, trend, rime }: Veil): string {
  const { pigments, hand } = cut;
  const sky = skyHidden ? cloud(cut, 'bank', [32, 31], 0.95, 0.3) : sunken(cut);
  const rows = [40, 49, 58];
  const figures = {
    fog: () =>
      rime
        ? cord(cut, bands(cut, trend).slice(0, 2), pigments.paper) + glaze(cut, 6, 58, 51, 9)
        : cord(cut, bands(cut, trend), pigments.paper, 3),
    mist: () =>
      rule(
        cut,
        [
          hand.level(6, 30, 42),
          hand.level(38, 58, 42),
          hand.level(12, 24, 51),
          hand.level(32, 54, 51),
        ],
        2.4,
        pigments.deep,
      ),
    haze: () =>
      rule(
        cut,
        times(4, (row) => hand.level(6 + (row % 2) * 6, 52 + (row % 2) * 6, 38 + row * 7)),
        2,
        mix(pigments.warm, pigments.ink, 0.15),
      ),
    smoke: () =>
      cord(
        cut,
        rows.map((y, row) => `M${8 + (row % 2) * 4} ${y - 1}q5.5-5 11 0t11 0 11 0 11 0`),
        mix(pigments.ink, pigments.paper, 0.4),
        3.4,
      ),
    dust: () =>
      cord(
        cut,
        rows.map((y, row) => `M${8 + (row % 2) * 5} ${y}h0${'m9.5 0h0'.repeat(5 - (row % 2))}`),
        sandOf(cut),
        3.4,
      ),
  };
  return join(sky, moving('icon-drift', figures[medium]()), trendArrow(cut, trend));
}

export function veiled(cut: Cut, veil: Veil): string {
  const { pigments, hand } = cut;
  if (veil.extent === 'everywhere') return everywhere(cut, veil);
  const fog = {
    patches: [
      hand.level(6, 22, 39),
      hand.level(40, 58, 39),
      hand.level(22, 40, 47),
      hand.level(6, 18, 56),
      hand.level(42, 58, 56),
    ],
    shallow: [hand.level(10, 54, 46), hand.level(6, 58, 53)],
    'shallow-patches': [hand.level(6, 14, 52), hand.level(27, 37, 49), hand.level(50, 58, 52)],
    distant: [hand.level(42, 58, 43), hand.level(34, 58, 51)],
  }[veil.extent];
  const far = veil.extent === 'distant';
  return join(
    veil.extent === 'patches' ? sunken(cut) : luminary(cut, [far ? 22 : 32, 22], 0.68),
    veil.extent !== 'patches' && rule(cut, 'M4 59h56'),
    moving('icon-drift', cord(cut, fog, pigments.paper, far ? 2.4 : 3.6)),
  );
}

/** Lines of wind that end in scrolls, the first at `top`. */
function gusts(cut: Cut, count: number, top: number, color: string, length = 40): string {
  const lines = [
    `M5 ${top}h${length}a4.5 4.5 0 1 0-4-6.5`,
    `M9 ${top + 8}h${length - 16}a4 4 0 1 1-3.5 6`,
    `M${length} ${top + 8}h8a4.5 4.5 0 1 1-4 6.5`,
  ];
  return moving('icon-drift', cord(cut, lines.slice(0, count), color, 2));
}

function funnel(cut: Cut, top: number, color: string): string {
  const figure = solid(cut, FUNNEL, color) + path(FUNNEL_RINGS, lined(cut.pigments.ink, 1.2));
  return moving('icon-drift', at([0, top], 1, figure));
}

function sandstorm(cut: Cut, { intensity, trend, distant }: Wind): string {
  const { pigments, hand, subject } = cut;
  const sand = sandOf(cut);
  if (distant)
    return join(
      luminary(cut, [20, 20], 0.6),
      cloud(cut, 'heap', [42, 56], 0.62, 0.5, sand),
      rule(cut, hand.level(4, 60, 58)),
    );
  const heavy = intensity === 'heavy';
  const wall = heavy
    ? cloud(cut, 'heap', [32, 33], 0.95, 1, mix(sand, pigments.warm, 0.5))
    : luminary(cut, [17, 16], 0.5) + cloud(cut, 'bank', [36, 33], 0.82, 0.3, sand);
  const blast = subject.lightning
    ? cord(cut, ['M5 41h12M9 49h9M5 57h10', 'M47 41h12M43 49h12M37 57h20'], sand)
    : cord(cut, bands(cut, trend), sand);
  return join(wall, blast, trendArrow(cut, trend));
}

function drivenSnow(cut: Cut, { figure, intensity }: Wind): string {
  const { paper } = cut.pigments;
  const heavy = intensity === 'heavy';
  const count = MARK_COUNT[heavy ? 'moderate' : 'light'];
  if (figure === 'drifting-snow') {
    return join(
      luminary(cut, [15, 15], 0.46),
      solid(cut, heavy ? 'M4 60q22-2 34-13 2 8 22 13z' : 'M4 60q26-1 36-6 4 4 20 6z', paper),
      gusts(cut, 1, 44, paper, heavy ? 46 : 26),
      times(count, (index) =>
        markAt(cut, 'snow', [55 - index * 14, 28 - (index % 2) * 8 + (index > 1 ? 6 : 0)], 0.3),
      ),
    );
  }
  return join(
    gusts(cut, count, heavy ? 28 : 31, paper),
    times(count, (index) => markAt(cut, 'snow', [12 + index * 19, heavy ? 9 : 14], 0.33)),
    times(heavy ? 3 : 1, (index) => markAt(cut, 'snow', [51 - index * 19, heavy ? 55 : 49], 0.33)),
  );
}

export function blown(cut: Cut, wind: Wind): string {
  const { pigments, hand } = cut;
  switch (wind.figure) {
    case 'raised-sand':
      return join(luminary(cut, [22, 20], 0.62), gusts(cut, 3, 42, sandOf(cut)));
    case 'whirl':
      return join(
        luminary(cut, [16, 16], 0.5),
        funnel(cut, 22, sandOf(cut)),
        rule(cut, hand.level(14, 50, 60)),
      );
    case 'sandstorm':
      return sandstorm(cut, wind);
    case 'squall':
      return cloud(cut, 'bank', [30, 30], 0.92, 0.9) + gusts(cut, 3, 44, pigments.paper);
    case 'funnel':
      return funnel(cut, 25, pigments.tint) + cloud(cut, 'bank', [32, 28], 0.98, 0.9);
    case 'drifting-snow':
    case 'blowing-snow':
      return drivenSnow(cut, wind);
  }
}
