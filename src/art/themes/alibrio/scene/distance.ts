/** What is in sight but not here. It stands among the hills. */
import type { Sighting } from '../../../../conditions/traits.ts';
import { times } from '../../../kit/random.ts';
import { d, join } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { at, disc, downward, line, outward, oval, shape, stamp, url } from '../paint.ts';
import type { Place, Stop } from '../paint.ts';
import { BOLT } from '../shapes/figures.ts';
import { THUNDERCLOUD, cloud } from './clouds.ts';
import type { Tones } from './clouds.ts';
import type { Setting } from './setting.ts';

const RAIN_CLOUD: Tones = ['#f2f6ff', '#6784c4'];

const SIGHTINGS: Readonly<Record<Sighting, { place: Place; fall: number }>> = {
  aloft: { place: [-14, 146, 2.1], fall: 24 },
  far: { place: [38, 152, 1.3], fall: 56 },
  near: { place: [-14, 150, 2.3], fall: 46 },
};

function drawSighting(sighting: Sighting, { night }: Setting): string {
  const { place, fall } = SIGHTINGS[sighting];
  const color = night ? '#9fc0ff' : '#3f6cc4';
  const aloft = sighting === 'aloft';
  const strand = aloft ? d`q0 ${fall - 8}-8 ${fall}` : d`l-6 ${fall}`;
  const starts = times(7, (index): Point => [index * 6 - 18, -(index % 2) * 5]);
  return at(
    place,
    downward('strands', [0.2, color, 0.9], [1, color, aloft ? 0 : 0.35]),
    moving(
      'drift',
      !aloft && shape(d`M-20 0${strand}h40L20 0z`, url('strands'), 0.3),
      line(stamp(strand, starts), url('strands'), aloft ? 1.8 : 0.9),
      cloud('far', RAIN_CLOUD),
    ),
  );
}

function farLightning(): string {
  return at(
    [32, 146, 1.55],
    outward('sheen', [0, '#ffe58f', 0.6], [1, '#ffe58f', 0]),
    moving('flash', oval([0, 8], [28, 22], url('sheen')), at([0, 11, 0.9], shape(BOLT, '#ffb81f'))),
    cloud('far', THUNDERCLOUD),
  );
}

/** A severe storm strikes the hills as well. */
const FORK = 'M88 96l6 34-7 8 11 28-6 7 9 45m-3-52 13 12-1 16';

export function inTheDistance(setting: Setting): string {
  const { sighting, lightning } = setting;
  return join(
    sighting && drawSighting(sighting, setting),
    lightning === 'distant' && farLightning(),
    lightning === 'severe' && moving('flash', line(FORK, '#ffe9b8', 1.4)),
  );
}

const SPECTRUM = ['#8f7bff', '#4fd0e8', '#8fe87d', '#ffe45e', '#ff6b6b'];

/** After a shower. By night it is the moon's, and faint. */
export function rainbow({ aftermath, night }: Setting): string {
  if (!aftermath?.showers) return '';
  const colors = SPECTRUM.map((color, index): Stop => [0.84 + index * 0.03, color]);
  return join(
    outward('bow', [0.8, '#8f7bff', 0], ...colors, [1, '#ff6b6b', 0]),
    disc([4, 264], 92, url('bow'), night ? 0.3 : 0.75),
  );
}
