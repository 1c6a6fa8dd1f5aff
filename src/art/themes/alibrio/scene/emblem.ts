/** The bold figure in the sky. Its stage is 68 units wide, with the origin in the middle. */
import type { Aftermath, Lightning, Precipitation } from '../../../../conditions/traits.ts';
import { join } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, at, disc, downward, faint, line, outward, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { HEAPED, LAYERED } from '../shapes/cloud.ts';
import { BOLT } from '../shapes/figures.ts';
import { fallingMarks } from '../shapes/marks.ts';
import { THUNDERCLOUD, cloud, cloudBehind, cloudTones } from './clouds.ts';
import { curtain, icicles } from './falling.ts';
import { sunOrMoon } from './sun-and-moon.ts';
import { defineMarks, marks } from './marks.ts';
import type { Setting } from './setting.ts';
import { bands } from './veil.ts';
import { sandTones, windEmblem } from './wind.ts';

/** The base of a cloud that has something under it. */
const CLOUD_BASE = 5;

function bolt(lightning: Lightning, { night }: Setting): string {
  return at(
    [0, 15],
    outward('sheen', [0, '#ffb86b', 0.55], [1, '#ff8f8f', 0]),
    downward('bolt', [0, '#fffbc4'], [0.9, '#ffb020']),
    moving(
      'flash',
      disc([0, -2], 26, url('sheen')),
      at(
        [0, 0, lightning === 'severe' ? 1.25 : 1.05],
        line(BOLT, night ? url('bolt') : '#e07b00', night ? 1 : 0.6, { fill: url('bolt') }),
      ),
    ),
  );
}

/** The cloud of the past hour, small and on its way out, still trailing what it brought. */
function departingCloud(aftermath: Aftermath, setting: Setting, place: Place): string {
  const { forms, thunder, showers, freezing, fog } = aftermath;
  const [first, second = first] = forms;
  const beneath = freezing ? 10 : 6.5;
  return at(
    place,
    moving(
      'drift',
      !setting.precipitation && line('M-50 2h18m-10-6h10', WHITE, 2, faint(0.75)),
      thunder && at([1, 8], shape(BOLT, '#ffc531')),
      fog && line('M-22 6h38m-28 7h34', WHITE, 4, faint(0.9)),
      at(
        [0, 0, 1.65],
        first && marks(first, [[-6, beneath]]),
        second && marks(second, [[5, beneath]]),
      ),
      cloud('past', thunder ? THUNDERCLOUD : cloudTones(setting), showers ? HEAPED : LAYERED),
      freezing && icicles(),
    ),
  );
}

function mainCloud(setting: Setting, place: Place): string {
  const { precipitation, wind, cover, aftermath } = setting;
  const tones =
    wind?.figure === 'sandstorm' && !setting.lightning ? sandTones(setting) : cloudTones(setting);
  const doubled = cover === 'overcast' && precipitation?.rhythm !== 'intermittent' && !aftermath;
  return at(
    place,
    doubled && moving('lag', cloudBehind(tones, setting.sky.middle)),
    moving(
      'drift',
      precipitation?.freezing && icicles(),
      cloud('cloud', tones, precipitation?.rhythm === 'showers' ? HEAPED : LAYERED),
    ),
  );
}

function coveredSky(setting: Setting): string {
  const { precipitation, veil, wind, lightning, aftermath } = setting;
  if (aftermath) {
    return (
      mainCloud(setting, [-4, CLOUD_BASE, 0.98]) +
      departingCloud(aftermath, setting, [21, -18, 0.42])
    );
  }
  const somethingBelow = precipitation ?? wind ?? lightning ?? veil;
  return mainCloud(setting, somethingBelow ? [-2, CLOUD_BASE, 1.05] : [-3, 14, 1.1]);
}

/** Sun or moon, and as much cloud as the cover asks for. */
function openSky(setting: Setting): string {
  const { cover, precipitation, veil, wind, aftermath, lightning, sighting } = setting;
  if (aftermath) {
    return (
      sunOrMoon(setting, [-11, -11, 0.85]) + departingCloud(aftermath, setting, [13, 11, 0.66])
    );
  }
  // What is far off stands over the mountain, at the right.
  if (sighting === 'far' || lightning) return sunOrMoon(setting, [-10, -12, 0.85]);
  if (sighting) return sunOrMoon(setting, [15, -13, 0.78]);
  if (wind?.distant) return sunOrMoon(setting, [2, -9, 1]);
  if (wind?.figure === 'whirl') return sunOrMoon(setting, [16, -15, 0.72]);

  if (cover === 'partly') {
    return precipitation
      ? sunOrMoon(setting, [16, -14, 0.76]) + mainCloud(setting, [-4, CLOUD_BASE, 1])
      : sunOrMoon(setting, [10, -7, 1.05]) + mainCloud(setting, [-6, 19, 0.98]);
  }
  const lowFog = veil && veil.extent !== 'everywhere' && veil.extent !== 'patches';
  const somethingBelow = precipitation ?? wind;
  const orb: Place = somethingBelow || lowFog ? [2, -9, 1] : [0, veil ? -4 : -1, 1.25];
  const wisp: Place = (somethingBelow ?? veil) ? [-15, 4, 0.52] : [-13, 19, 0.6];
  return join(sunOrMoon(setting, orb), cover === 'few' && mainCloud(setting, wisp));
}

function falling(precipitation: Precipitation, setting: Setting): string {
  const layout = { stagger: 4.2, roundBolt: Boolean(setting.lightning) };
  const size = precipitation.intensity === 'heavy' || setting.lightning ? 1.08 : 1.25;
  return join(
    at([-2, CLOUD_BASE - 1], curtain(precipitation, setting)),
    at([-2, precipitation.freezing ? 21 : 17, size], fallingMarks(precipitation, layout, marks)),
  );
}

export function emblem(setting: Setting): string {
  const { cover, precipitation, veil, wind, lightning, fallen } = setting;
  return join(
    defineMarks(wind?.figure === 'blowing-snow' ? ['snow'] : fallen, setting),
    precipitation && falling(precipitation, setting),
    wind && windEmblem(wind, setting),
    cover === 'overcast' ? coveredSky(setting) : openSky(setting),
    veil && bands(veil, setting),
    lightning && lightning !== 'distant' && bolt(lightning, setting),
  );
}
