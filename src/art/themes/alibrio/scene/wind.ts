/** The figures of wind. */
import type { Wind } from '../../../../conditions/traits.ts';
import { mix } from '../../../kit/color.ts';
import { times } from '../../../kit/random.ts';
import { d, join } from '../../../kit/svg.ts';
import type { Point } from '../../../kit/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, across, at, dotted, faint, line, shape, url } from '../paint.ts';
import { FUNNEL, gust, wedge } from '../shapes/figures.ts';
import { cloudTones } from './clouds.ts';
import type { Tones } from './clouds.ts';
import { marks } from './falling.ts';
import type { Setting } from './setting.ts';
import { arrow } from './veil.ts';

export function sandTones({ night, sky }: Setting): Tones {
  if (night) return ['#cf9f6b', '#7d4e30'];
  return sky.pale ? ['#f2bc70', '#bd7235'] : ['#e8ad66', '#96552a'];
}

function sandColor({ sky }: Setting): string {
  return sky.pale ? '#96531f' : '#ffdca3';
}

const THREE_GUSTS = gust(-26, 15, 44, 4) + gust(-20, 20, 26, -3.5) + 'M-24 10h26';
const TWO_GUSTS = gust(-22, 17, 36, 4) + gust(-16, 22, 20, -3);

// prettier-ignore
const BLOWN_FLAKES: readonly Point[] = [[-25, 26], [22, 24], [28, 8]];

function sandBands(wind: Wind, setting: Setting): string {
  const lines = wedge(wind.trend).map((length, index) => {
    const curl = index === 2 ? -2.5 : 0;
    const [x, y] = [-4 - length / 2, 10 + index * 6];
    return curl ? gust(x, y, length, curl) : d`M${x} ${y}h${length}`;
  });
  return join(moving('gust', line(lines, sandColor(setting), 2.4)), arrow(wind.trend, setting));
}

function funnel(setting: Setting): string {
  const [light, shade] = cloudTones(setting);
  return join(
    across('funnel', [0.2, mix(shade, '#14122e', 0.3)], [0.7, light]),
    at(
      [2, 2, 1.35],
      moving(
        'sway',
        shape(FUNNEL, url('funnel')),
        line('M-14 8q13 5 27-1M-7 15q8 3 16-1M-5 22q5 2 11 0', WHITE, 0.6, faint(0.7)),
      ),
    ),
  );
}

/** On the emblem's stage, under the cloud. */
export function windEmblem(wind: Wind, setting: Setting): string {
  const heavy = wind.intensity === 'heavy';
  switch (wind.figure) {
    case 'funnel':
      return funnel(setting);
    case 'squall':
      return moving('gust', line(THREE_GUSTS, '#d5ecff', 2.2));
    case 'sandstorm':
      return wind.distant ? '' : sandBands(wind, setting);
    case 'raised-sand':
      return moving(
        'gust',
        line(TWO_GUSTS, sandColor(setting), 2),
        line('M-26 12H4M-24 27h22M14 24h14', sandColor(setting), 1.6, dotted(4, 6)),
      );
    case 'drifting-snow':
    case 'blowing-snow': {
      const flakes = BLOWN_FLAKES.slice(0, heavy ? 3 : 2);
      const gusts = line(heavy ? THREE_GUSTS : TWO_GUSTS, WHITE, 2);
      return moving(
        'gust',
        gusts,
        wind.figure === 'blowing-snow' && marks(setting, 'snow', flakes),
      );
    }
    case 'whirl':
      return '';
  }
}

function dustDevil(setting: Setting): string {
  const coils = times(11, (index) => {
    const radius = 4 + index * index * 0.28 + index;
    const centre = Math.sin(index / 2) * 8 + index * 3;
    return d`M${centre - radius} ${-index * 12}q${radius} ${4 + index} ${radius * 2} -3`;
  });
  const [light] = sandTones(setting);
  return at(
    [-50, 280],
    moving(
      'sway',
      shape('M0 4C14-40-6-70-22-124q42-14 86-4C40-80 26-40 0 4z', light, 0.55),
      line(coils, sandColor(setting), 3.5),
    ),
  );
}

/** On the land's stage: what the wind drives along the ground. */
export function groundWind({ wind, ...rest }: Setting): string {
  if (!wind || wind.distant || wind.figure === 'funnel') return '';
  const setting = { wind, ...rest };
  if (wind.figure === 'whirl') return dustDevil(setting);
  const color = { sand: '#ffe2ad', snow: WHITE }[setting.ground as string] ?? '#b9dfa0';
  const streamer = 'q60 4 110-8t90-6q-40-1-88 12t-112 2z';
  const starts = ['M-300 270', 'M-110 290', 'M-190 252', 'M-40 256', 'M-620 268'];
  const count = wind.intensity === 'heavy' ? 5 : 2;
  const streamers = starts.slice(0, count).map((start) => start + streamer);
  return moving(
    'roll',
    setting.ground !== 'grass' && shape(streamers, color, 0.6),
    line('M-380 262l170-24-60 40 200-44-50 40 190-70-30 60 200-30', color, 2.2, dotted(17, 29, 11)),
  );
}
