/** Icons of the figures of wind. */
import type { Wind } from '../../../../conditions/traits.ts';
import { d, join } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import type { Subject } from '../../../theme.ts';
import { moving } from '../motions.ts';
import { WHITE, at, dotted, line } from '../paint.ts';
import { FUNNEL, gust, wedge } from '../shapes/figures.ts';
import { COATS, TONES, arrow, cloud, coated, luminary, marks, over } from './parts.ts';
import type { Coat } from './parts.ts';
import { canopy, thundercloud } from './sky.ts';
import { sunken } from './veil.ts';

const TWO_GUSTS = gust(-24, 17, 42, 4) + gust(-18, 23, 22, -3.5);
const THREE_GUSTS = `${gust(-27, 18, 48, 4)}${gust(-20, 24, 26, -3)}M-22 12H6`;
const WHIRL = 'M8-34c-22 0-20 9 0 9s20-11 4-12M-7-20q12 6 25 0M-6-13q8 4 17 0M-6-6q4 2 10 0m-6 6h1';
const SNOWDRIFT = 'M-27 29c14 0 26-3 38-9 2 5 8 9 16 9z';
const SNOW_COAT: Coat = [WHITE, '#cfe0fa', TONES.frost];

function gusts(data: string, color: string): string {
  return moving('gust', line(data, color, 2.8));
}

function sandstorm(subject: Subject, { trend, intensity }: Wind): string {
  if (subject.lightning) {
    return join(
      gusts('M-28 13h15m-11 7h13m-15 7h13M14 13h11m-14 7h15m-19 7h15', TONES.sand),
      thundercloud(subject),
    );
  }
  const streaks = wedge(trend).map((length, index) => {
    const [x, y] = [-6 - length / 2, 10 + index * 7];
    if (index === 1 && trend === 'steady') return gust(x, y, length + 6, 3.5);
    return index === 2 ? gust(x, y, length - 4, -3) : d`M${x} ${y}h${length - 4}`;
  });
  return join(
    intensity === 'heavy' ? canopy(subject, COATS.sand).markup : sunken(subject),
    gusts(join(streaks), TONES.sand),
    arrow(trend),
  );
}

function driftingSnow(subject: Subject, heavy: boolean): string {
  const streaks = heavy ? `${gust(-28, 13, 48, 4)}M-28 20h20M-28 6h14` : gust(-22, 14, 22, 3);
  return join(
    luminary(subject, [2, -14, 0.85]),
    gusts(streaks, TONES.frost),
    coated('drift', SNOWDRIFT, [0, 0], SNOW_COAT).markup,
  );
}

function blowingSnow(subject: Subject, heavy: boolean): string {
  const flakes: Point[] = heavy
    ? [
        [22, 14],
        [14, 25],
        [-24, 25],
      ]
    : [
        [13, 24],
        [23, 13],
      ];
  const streaks = heavy ? `M-26 12h38${gust(-22, 18, 24, -4)}` : gust(-24, 14, 22, -4);
  return join(
    canopy(subject, COATS[heavy ? 'heavy-cold' : 'light-cold']).markup,
    moving('gust', line(streaks, TONES.frost, 2.8), marks('snow', flakes)),
  );
}

export function windy(subject: Subject, wind: Wind): string {
  const heavy = wind.intensity === 'heavy';
  switch (wind.figure) {
    case 'raised-sand':
      return join(
        luminary(subject, [-4, -11, 1]),
        gusts(TWO_GUSTS, TONES.sand),
        line('M15 24h13M-26 29H-8', TONES.sand, 2.8, dotted(6)),
      );
    case 'whirl':
      return join(
        luminary(subject, [-16, -16, 0.74]),
        at([6, 28], moving('sway', line(WHIRL, TONES.sand, 2.6))),
        line('M-12 28h-13m38 0h14', TONES.sand, 2.8, dotted(6)),
      );
    case 'sandstorm':
      return sandstorm(subject, wind);
    case 'squall':
      return join(canopy(subject, COATS.heavy).markup, gusts(THREE_GUSTS, TONES.ice));
    case 'funnel':
      return over(
        'gap',
        cloud([0, -3, 0.92], COATS.thunder),
        moving('sway', coated('funnel', FUNNEL, [0, -2], COATS.heavy).markup),
      );
    case 'drifting-snow':
      return driftingSnow(subject, heavy);
    case 'blowing-snow':
      return blowingSnow(subject, heavy);
  }
}
