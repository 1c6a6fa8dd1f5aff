/** The bold figure in the sky. Its stage is about 70 units square, with the origin in the middle. */
import type { Aftermath, Lightning } from '../../../../conditions/traits.ts';
import { join, path } from '../../../kit/svg.ts';
import type { Point } from '../../../kit/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, at, copy, disc, downward, faint, line, outward, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { HEAPED, LAYERED } from '../shapes/cloud.ts';
import { BOLT } from '../shapes/figures.ts';
import { fallingMarks } from '../shapes/marks.ts';
import { THUNDERCLOUD, cloud, cloudTones } from './clouds.ts';
import { curtain, icicles, marks } from './falling.ts';
import { luminary } from './luminary.ts';
import type { Setting } from './setting.ts';
import { bands } from './veil.ts';
import { sandTones, windEmblem } from './wind.ts';

/** The base of a cloud that has something under it. */
const CLOUD_BASE = 5;
const BOLT_GOLD = '#ffd23f';

function bolts(lightning: Lightning): string {
  const severe = lightning === 'severe';
  return at(
    [0, 15],
    outward('sheen', [0, '#ffd98f', 0.5], [1, '#ffd98f', 0]),
    downward('bolt', [0, '#fff7ae'], [1, '#ffab24']),
    moving(
      'flash',
      disc([0, 0], 26, url('sheen')),
      at([severe ? -3 : 0, 0, 1.1], path(BOLT, { id: 'strike', fill: url('bolt') })),
      severe && copy('strike', [8, 14, 0.6]),
    ),
  );
}

/** The cloud of the past hour, small and on its way out, still trailing what it brought. */
function leaving(aftermath: Aftermath, setting: Setting, place: Place): string {
  const { forms, thunder, showers, freezing, fog } = aftermath;
  const [first, second = first] = forms;
  const left: Point = [-8, freezing ? 15 : 9];
  const right: Point = [8, freezing ? 15 : 9];
  return at(
    place,
    moving(
      'drift',
      line('M-46-4h14m-9-7h11', WHITE, 2, faint(0.7)),
      thunder && at([2, 7], shape(BOLT, BOLT_GOLD)),
      fog && line('M-22 7h38m-28 8h34', WHITE, 4, faint(0.85)),
      first && marks(setting, first, [left]),
      second && marks(setting, second, [right]),
      cloud('past', thunder ? THUNDERCLOUD : cloudTones(setting), showers ? HEAPED : LAYERED),
      freezing && icicles(),
    ),
  );
}

function mainCloud(setting: Setting, place: Place): string {
  const { precipitation, wind, cover, aftermath } = setting;
  const sandy = wind?.figure === 'sandstorm';
  const heaped = sandy || precipitation?.rhythm === 'showers';
  const doubled = cover === 'overcast' && precipitation?.rhythm !== 'intermittent' && !aftermath;
  return at(
    place,
    doubled && moving('lag', copy('cloud', [13, -10, 0.66], { 'fill-opacity': 0.55 })),
    moving(
      'drift',
      cloud('cloud', sandy ? sandTones(setting) : cloudTones(setting), heaped ? HEAPED : LAYERED),
      precipitation?.freezing && icicles(),
    ),
  );
}

/** Sun, moon and cloud, in the measure that the cover leaves of each. */
function heavens(setting: Setting): string {
  const { cover, precipitation, veil, wind, aftermath, lightning, sighting } = setting;
  const busyBelow = Boolean(precipitation ?? wind ?? lightning ?? veil);

  if (cover === 'overcast') {
    return join(
      aftermath && leaving(aftermath, setting, [23, -19, 0.36]),
      mainCloud(
        setting,
        aftermath ? [-5, CLOUD_BASE, 0.95] : busyBelow ? [-1, CLOUD_BASE, 1.08] : [-2, 15, 1.15],
      ),
    );
  }
  if (aftermath) {
    return join(luminary(setting, [-10, -10, 0.9]), leaving(aftermath, setting, [14, 8, 0.62]));
  }
  if (sighting || lightning || wind?.distant || wind?.figure === 'whirl') {
    return join(
      luminary(setting, [13, -13, 0.8]),
      cover === 'partly' && mainCloud(setting, [-4, -5, 0.5]),
    );
  }
  if (cover === 'partly' || wind?.figure === 'sandstorm') {
    return busyBelow
      ? join(luminary(setting, [14, -15, 0.85]), mainCloud(setting, [-4, CLOUD_BASE, 1]))
      : join(luminary(setting, [10, -8, 1.08]), mainCloud(setting, [-6, 18, 0.98]));
  }
  const raised = busyBelow && (!veil || veil.extent === 'everywhere' || veil.extent === 'patches');
  const sunPlace: Place = veil ? [0, -3, 1.3] : [2, -10, 0.95];
  return join(
    luminary(setting, raised ? sunPlace : [0, 0, 1.3]),
    cover === 'few' && mainCloud(setting, raised ? [-14, 4, 0.52] : [-13, 19, 0.58]),
  );
}

export function emblem(setting: Setting): string {
  const { precipitation, veil, wind, lightning } = setting;
  const thunder = lightning !== 'distant' && lightning;
  const layout = { stagger: 4.5, roundBolt: Boolean(thunder) };
  return join(
    precipitation && [
      at([0, CLOUD_BASE - 1], curtain(precipitation, setting)),
      at(
        [-1, precipitation.freezing ? 23 : 18, 1.1],
        fallingMarks(precipitation, layout, (form, points) => marks(setting, form, points)),
      ),
    ],
    wind && windEmblem(wind, setting),
    heavens(setting),
    veil && bands(veil, setting),
    thunder && bolts(thunder),
  );
}
