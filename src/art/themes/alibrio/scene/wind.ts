/** The figures of wind in the emblem. */
import type { Wind } from '../../../../conditions/traits.ts';
import { mix } from '../../../../core/color.ts';
import { times } from '../../../kit/random.ts';
import { d, group, join } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, across, at, dotted, downward, faint, line, shape, url } from '../paint.ts';
import { FUNNEL, gust, wedge } from '../shapes/figures.ts';
import { cloudTones } from './clouds.ts';
import type { Tones } from './clouds.ts';
import { marks } from './marks.ts';
import type { Setting } from './setting.ts';
import { arrow } from './veil.ts';

export function sandTones({ night, cover }: Setting): Tones {
  if (night) return ['#e8bd8c', '#94593a'];
  return cover === 'overcast' ? ['#b8703c', '#63290f'] : ['#ffdfa3', '#d9863c'];
}

export function sandColor({ night, cover }: Setting): string {
  if (night) return '#ffdca3';
  return cover === 'overcast' ? '#6b2c10' : '#a3541f';
}

const THREE_GUSTS = `M-22 10H4${gust(-28, 16, 48, 4)}${gust(-20, 21, 28, -3)}`;
const TWO_GUSTS = gust(-24, 17, 40, 3.5) + gust(-17, 22, 22, -2.5);

// prettier-ignore
const BLOWN_FLAKES: readonly Point[] = [[-25, 26], [23, 25], [-10, 28]];

function sandBands({ trend }: Wind, setting: Setting): string {
  const color = sandColor(setting);
  const streaks = wedge(trend).map((length, index) => {
    const [x, y] = [-5 - length / 2, 11 + index * 5.5];
    const curled = index === 2 || (index === 1 && trend === 'steady');
    if (!curled) return d`M${x} ${y}h${length}`;
    return index === 2 ? gust(x, y, length - 4, -2.5) : gust(x + 5, y, length + 2, 3.5);
  });
  return join(
    moving(
      'gust',
      line(streaks, color, 1.8),
      line('M-28 13.7H16M-24 19.3H18', color, 1, dotted(4, 7)),
    ),
    arrow(trend, setting),
  );
}

function funnel(setting: Setting): string {
  const [light, shade] = cloudTones(setting);
  return join(
    across('funnel', [0.15, mix(shade, '#14122e', 0.3)], [0.75, light]),
    at(
      [-9, 2, 1.12],
      moving(
        'sway',
        shape(FUNNEL, url('funnel')),
        line(
          'M-15 7q14 5 29-1M-7 14q8 3 17-1M-5 21q5 2 12 0M-7 27q4 2 9 0',
          WHITE,
          0.5,
          faint(0.7),
        ),
      ),
    ),
  );
}

/** The middle and the radius of each coil of a whirl, from its foot up. It snakes as it rises. */
const COILS = times(9, (index) => ({
  x: Math.sin(index * 0.75) * -2.6 + index * 0.3,
  y: -1 - index * 4.6,
  radius: 1 + index * 0.55 + index ** 2 * 0.11,
}));

/** A column of dust. The land has smaller copies of it. */
function whirl(setting: Setting): string {
  const [, shade] = sandTones(setting);
  const side = (way: number): string[] =>
    COILS.map(({ x, y, radius }) => d` ${x + way * radius} ${y}`);
  const coils = COILS.map(
    ({ x, y, radius }) =>
      d`M${x - radius - 1} ${y - 1}q${radius} ${1 + radius / 2} ${radius * 2 + 2} -1`,
  );
  const column = group(
    { id: 'whirl' },
    shape(['M0 0', side(-1), side(1).reverse()], url('dust')),
    line(coils, sandColor(setting), 1.1),
    line('M-6-2-8-16-17-34M5-2l4-12 11-18', sandColor(setting), 1, dotted(4, 6)),
  );
  return join(
    downward('dust', [0, shade, 0.3], [0.5, shade, 0.8], [1, shade]),
    at([-13, 32, 1.02], moving('sway', column)),
  );
}

export function windEmblem(wind: Wind, setting: Setting): string {
  const heavy = wind.intensity === 'heavy';
  switch (wind.figure) {
    case 'funnel':
      return funnel(setting);
    case 'squall':
      return moving('gust', line(THREE_GUSTS, setting.night ? '#d5ecff' : '#1d3f73', 1.8));
    case 'sandstorm':
      return wind.distant ? '' : sandBands(wind, setting);
    case 'raised-sand':
      return moving(
        'gust',
        line(TWO_GUSTS, sandColor(setting), 1.8),
        line('M-26 13H4M-24 26h22M14 23h14', sandColor(setting), 1.3, dotted(4, 6)),
      );
    case 'drifting-snow':
    case 'blowing-snow': {
      const flakes = wind.figure === 'blowing-snow' ? BLOWN_FLAKES.slice(0, heavy ? 3 : 2) : [];
      return moving(
        'gust',
        line(heavy ? THREE_GUSTS : TWO_GUSTS, WHITE, 1.8),
        marks('snow', flakes),
      );
    }
    case 'whirl':
      return whirl(setting);
  }
}
