/** What is in sight but not here, and what has just left. It stands behind the hills. */
import type { Sighting } from '../../../../conditions/traits.ts';
import { join } from '../../../kit/svg.ts';
import { moving } from '../motions.ts';
import { at, copy, downward, line, outward, oval, shape, stamp, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { HEAPED } from '../shapes/cloud.ts';
import { BOLT } from '../shapes/figures.ts';
import { THUNDERCLOUD, cloud } from './clouds.ts';
import type { Tones } from './clouds.ts';
import type { Setting } from './setting.ts';
import { sandTones } from './wind.ts';

const RAIN_CLOUD: Tones = ['#dde6f5', '#6f86b0'];

const SIGHTINGS: Readonly<Record<Sighting, { place: Place; fall: number }>> = {
  aloft: { place: [-16, 160, 1.7], fall: 15 },
  far: { place: [-32, 192, 1.2], fall: 42 },
  near: { place: [-14, 172, 2.1], fall: 40 },
};

function sighted(sighting: Sighting, { night }: Setting): string {
  const { place, fall } = SIGHTINGS[sighting];
  const color = night ? '#a9c4f0' : '#3f6cab';
  const aloft = sighting === 'aloft';
  const strand = aloft ? `q0 ${fall - 5}-7 ${fall}` : `l-7 ${fall}`;
  const strands = stamp(
    strand,
    [-16, -8, 0, 8, 16].map((x) => [x, 0]),
  );
  return at(
    place,
    downward('strands', [0, color, 0.9], [1, color, aloft ? 0 : 0.5]),
    moving('drift', line(strands, url('strands'), aloft ? 3 : 2), cloud('far', RAIN_CLOUD)),
  );
}

function farLightning(): string {
  return at(
    [-22, 180, 1.6],
    outward('sheen', [0, '#ffe58f', 0.7], [1, '#ffe58f', 0]),
    moving('flash', oval([0, 6], [30, 24], url('sheen')), at([0, 11, 0.9], shape(BOLT, '#ffc531'))),
    cloud('far', THUNDERCLOUD),
  );
}

function farSandstorm(setting: Setting): string {
  return at(
    [10, 238, 2.6],
    moving('drift', cloud('far', sandTones(setting), HEAPED), copy('far', [30, 2, 0.8])),
  );
}

export function inTheDistance(setting: Setting): string {
  const { sighting, lightning, wind } = setting;
  return join(
    sighting && sighted(sighting, setting),
    lightning === 'distant' && farLightning(),
    wind?.distant && farSandstorm(setting),
  );
}

const SPECTRUM = ['#8f7bff', '#4fd0e8', '#8fe87d', '#ffe45e', '#ff6b6b'];

/** After a shower. By night it is the moon's, and all but colourless. */
export function rainbow({ aftermath, night }: Setting): string {
  if (!aftermath?.showers) return '';
  const colors = SPECTRUM.map((color, index) => [0.82 + index * 0.035, color] as const);
  return join(
    outward('bow', [0.78, '#8f7bff', 0], ...colors, [1, '#ff6b6b', 0]),
    oval([14, 250], [100, 100], url('bow'), night ? 0.3 : 0.8),
  );
}
