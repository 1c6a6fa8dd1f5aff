/** Icons of the figures of wind. */
import type { Wind } from '../../../../conditions/traits.ts';
import { d, join } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import type { Subject } from '../../../theme.ts';
import { moving } from '../motions.ts';
import { WHITE, at, dotted, line } from '../paint.ts';
import { FUNNEL, gust, wedge } from '../shapes/figures.ts';
import { SHADINGS, TONES, arrow, cloud, drawShaded, marks, over } from './parts.ts';
import type { Shading } from './parts.ts';
import { sunOrMoon } from './sun-and-moon.ts';
import { upperCloud, thundercloud } from './sky.ts';

const THREE_GUSTS = `${gust(-27, 17, 48, 4)}${gust(-20, 23, 26, -3)}M-22 11H6`;
const WHIRL = 'M8-34c-22 0-20 9 0 9s20-11 4-12M-7-20q12 6 25 0M-6-13q8 4 17 0M-6-6q4 2 10 0m-6 6h1';
const DRIFT = 'M-27 29c14 0 26-4 38-15 2 8 8 15 16 15z';
const DUNE_SHADING: Shading = ['#f2bf6a', '#d18f3c', TONES.sand];
const SNOW_SHADING: Shading = [WHITE, '#a9bcf5', TONES.frost];

function gusts(data: string, color: string): string {
  return moving('gust', line(data, color, 4));
}

function sandstorm(subject: Subject, { trend, intensity }: Wind): string {
  if (subject.lightning) {
    return join(
      gusts('M-28 13h15m-11 7h13m-15 7h13M14 13h11m-14 7h15m-19 7h15', TONES.sand),
      thundercloud(subject),
    );
  }
  const streaks = wedge(trend).map((length, index) => {
    const [x, y] = [-6 - length / 2, 9 + index * 7];
    if (index === 1 && trend === 'steady') return gust(x, y, length + 6, 3.5);
    return index === 2 ? gust(x, y, length - 4, -3) : d`M${x} ${y}h${length - 4}`;
  });
  return join(
    upperCloud(subject, SHADINGS[intensity === 'heavy' ? 'heavy-sand' : 'sand']).markup,
    gusts(join(streaks), TONES.sand),
    arrow(trend),
  );
}

function driftingSnow(subject: Subject, heavy: boolean): string {
  const streaks = heavy ? `${gust(-27, 8, 50, 4)}M-27 18h22` : gust(-24, 16, 20, 4);
  return join(
    sunOrMoon(subject, [2, -14, 0.85]),
    gusts(streaks, TONES.frost),
    drawShaded('drift', DRIFT, [0, 0], SNOW_SHADING).markup,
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
    upperCloud(subject, SHADINGS[heavy ? 'heavy-cold' : 'light-cold']).markup,
    moving('gust', line(streaks, TONES.frost, 4), marks('snow', flakes)),
  );
}

export function windIcon(subject: Subject, wind: Wind): string {
  const heavy = wind.intensity === 'heavy';
  switch (wind.figure) {
    case 'raised-sand':
      return join(
        sunOrMoon(subject, [-12, -14, 0.85]),
        gusts(gust(-26, 12, 20, 4), TONES.sand),
        line('M9 5 27-4M10-6l10-7', TONES.sand, 6.4, dotted(9.6)),
        drawShaded('dune', DRIFT, [0, 0], DUNE_SHADING).markup,
      );
    case 'whirl':
      return join(
        sunOrMoon(subject, [-16, -16, 0.74]),
        at([6, 28], moving('sway', line(WHIRL, TONES.sand, 4))),
        line('M-10 28h-13m38 0h11', TONES.sand, 4),
      );
    case 'sandstorm':
      return sandstorm(subject, wind);
    case 'squall':
      return join(upperCloud(subject, SHADINGS.heavy).markup, gusts(THREE_GUSTS, TONES.ice));
    case 'funnel':
      return over(
        'gap',
        cloud([0, -3, 0.92], SHADINGS.thunder),
        moving('sway', drawShaded('funnel', FUNNEL, [0, -2], SHADINGS.heavy).markup),
      );
    case 'drifting-snow':
      return driftingSnow(subject, heavy);
    case 'blowing-snow':
      return blowingSnow(subject, heavy);
  }
}
