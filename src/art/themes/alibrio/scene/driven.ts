/** What the wind drives over the land. */
import { mix } from '../../../../core/color.ts';
import { join, path } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, at, copy, dotted, downward, line, oval, shape, stamp, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { CLOUD_BANK, outlineOf } from '../shapes/cloud.ts';
import { snowIn } from './setting.ts';
import type { Ground, Setting } from './setting.ts';
import { sandTones } from './wind.ts';

/** The taller the wall of dust, the worse the storm is getting. */
const WALL_SIZE = { easing: 0.7, steady: 1.1, growing: 1.45 };

/** It rolls in from the right, behind the hills. */
export function dustWall(setting: Setting): string {
  const { wind, cover, night } = setting;
  if (wind?.figure !== 'sandstorm') return '';
  const size = WALL_SIZE[wind.trend ?? 'growing'];
  const [light, shade] = sandTones(setting);
  const [crest, foot] = night
    ? [mix(shade, light, wind.distant ? 0.7 : 0.25), shade]
    : [cover === 'overcast' ? '#a85a28' : '#d9833f', light];
  return join(
    downward('dust', [0, crest, night && !wind.distant ? 0.6 : 0.9], [1, foot, 0.6]),
    at(
      [16 + size * 28, 256, size],
      moving(
        'lag',
        copy('wall', [50, -14]),
        path(outlineOf(CLOUD_BANK), { id: 'wall', fill: url('dust') }),
      ),
    ),
  );
}

/** They wander over the dry lake, low enough to pass under the labels. */
const DEVILS: readonly Place[] = [
  [-156, 280, 1.5],
  [-236, 268, 1.1],
];

function dustDevils(setting: Setting): string {
  const [, shade] = sandTones(setting);
  return join(
    DEVILS.map(([x, y, size]) => [oval([x, y], [14, 2], shade, 0.7), copy('whirl', [x, y, size])]),
  );
}

const STREAMER = 'q60 4 110-8t90-6q-40-1-88 12t-112 2z';
// prettier-ignore
const STREAMERS: readonly Point[] = [[-300, 274], [-110, 292], [-190, 256], [-40, 262], [-620, 268]];
const GRAINS = 'M-380 262l170-24-60 40 200-44-50 40 190-70-30 60 200-30';
const DRIVEN_COLORS: Partial<Record<Ground, string>> = { sand: '#ffe2ad', snow: WHITE };
const LEAVES = '#b9dfa0';

/** Clouds of loose snow, as high as the house. */
function snowCloud(setting: Setting): string {
  const snow = snowIn(setting);
  return join(
    downward('snowCloud', [0, snow, 0.85], [1, snow, 0.1]),
    path(outlineOf(CLOUD_BANK), {
      id: 'snow-cloud',
      fill: url('snowCloud'),
      transform: 'matrix(1.2 0 .8 .7 -130 296)',
    }),
    copy('snow-cloud', [250, 6]),
  );
}

export function groundWind(setting: Setting): string {
  const { wind, ground } = setting;
  if (!wind || wind.distant) return '';
  if (wind.figure === 'whirl') return dustDevils(setting);
  const color = DRIVEN_COLORS[ground];
  const streamers = STREAMERS.slice(0, wind.intensity === 'heavy' ? 5 : 2);
  return moving(
    'roll',
    color && shape(stamp(STREAMER, streamers), color, ground === 'snow' ? 0.8 : 0.45),
    ground === 'snow' && wind.intensity === 'heavy' && snowCloud(setting),
    line(GRAINS, color ?? LEAVES, 2, dotted(17, 29, 11)),
  );
}
