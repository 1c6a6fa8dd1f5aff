import type { Wind } from '../../../conditions/traits.ts';
import { mix } from '../../kit/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { join, path, type Point } from '../../kit/svg.ts';
import type { Print } from '../hand.ts';
import { MARK_COUNT, STRENGTH } from '../mood.ts';
import { moving } from '../motions.ts';
import { dot, draw, lined, outlined, ROUND, swell } from '../pen.ts';
import { HEIGHT, HORIZON, placing, strip } from '../plate.ts';
import { CLOUD_BASE } from './clouds.ts';
import { sandWall } from './sand.ts';
import { markAt } from './tally.ts';
import { trendArrow } from './trend.ts';
import { type Air, CLEAR_AIR } from './veils.ts';
import { vortex } from './vortices.ts';

/** A line of wind that ends in a scroll, some 260 long. */
const SCROLL =
  'M-140 4C-70-14-10 14 70 6c50-5 58-50 26-54-22-2-28 26-8 29-12-7-5-24 8-22 22 4 12 36-27 39C-10 4-70-20-140 4z';

function gust({ palette, stone }: Print, color: string, [x, y]: Point, scale: number): string {
  const figure = (): string =>
    join(
      path(SCROLL, outlined(undefined, palette.ink, 4)),
      path(SCROLL, { stroke: color, 'stroke-width': 2 }),
      draw([
        swell([-110, 12], [-20, 13], [70, 15], 3),
        swell([-150, -10], [-70, -17], [20, -8], 2.5),
      ]),
    );
  return stone.copy('gust', figure, { fill: color, transform: placing(x, y, scale) });
}

/** Gusts in a stagger from `top` down, `step` apart. */
function gusts(print: Print, color: string, count: number, top: number, step: number): string {
  const figures = times(count, (index) =>
    gust(print, color, [index % 2 ? 44 : -36, top + index * step], index % 2 ? 0.8 : 0.95),
  );
  return moving('gust', figures);
}

/** Grains and streaks driven across the whole plate, at each of the heights. */
function stream({ stone, hand }: Print, color: string, heights: number[]): string {
  const width = 470;
  const length = (): string => {
    const random = seeded(47);
    const streaks = times(9, (index) => {
      const [x, y] = [index * 50, random(-34, 34)];
      return swell([x, y + 4], [x + 60, y + 3], [x + random(110, 170), y - 8], random(1.5, 3.4));
    });
    const grains = times(50, (index) => dot([index * 9.4, random(-40, 40)]));
    return draw(streaks, { fill: color }) + draw(grains, { ...lined(color, 3), ...ROUND });
  };
  const row = (): string =>
    join(
      times(7, (index) => stone.copy('stream', length, { x: (index - 3.5 + hand.inward) * width })),
    );
  return moving(
    'gust',
    heights.map((y, index) =>
      stone.copy('stream-row', row, { x: ((index * 170) % width) - 200, y }),
    ),
  );
}

function haze({ stone }: Print, color: string, top: number, density: number): string {
  return strip(top, HEIGHT, {
    fill: stone.wash([0, color, 0], [0.55, color, density], [1, color, density / 3]),
  });
}

/** Drifts right across the foreground, each with a shaded lee. */
function snowdrifts({ palette, stone }: Print, high: number): string {
  const width = 330;
  const drift = (): string =>
    join(
      path('M-200 70V12Q-120 10-50-14T70-18Q120 10 200 12v58z', {
        fill: palette.white,
      }),
      path('M-200 12Q-120 10-50-14T70-18Q110 4 160 10', lined(palette.ink, 1.2)),
      draw(
        times(6, (row) =>
          swell(
            [34 - row * 9, row * 5 - 22],
            [72 - row * 8, row * 5 - 9],
            [130 - row * 12, 8 + row * 3],
            1.4,
          ),
        ),
        { fill: palette.deep },
      ),
    );
  const row = (y: number, stagger: number): string[] =>
    times(11, (index) =>
      stone.copy('drift', drift, { transform: placing((5 - index) * width + stagger, y, 1, high) }),
    );
  return join(row(408, 0), row(436, width / 2));
}

function drivenSnow(print: Print, { figure, intensity }: Wind): Air {
  const { white } = print.palette;
  const heavy = intensity === 'heavy';
  const low = figure === 'drifting-snow';
  const count = heavy ? MARK_COUNT.moderate : MARK_COUNT.light;
  const top = low ? 400 - count * 30 : 214;
  const flakes = times(MARK_COUNT[intensity], (index) =>
    markAt(
      print,
      'snow',
      [index * (heavy ? 58 : 120) - 120, top - 22 + (index % 2) * 46],
      low ? 0.85 : 1,
    ),
  );
  const heights = low ? [396, 350] : [330, 190, 400, 260, 110, 40];
  return {
    behind: haze(print, white, low ? HORIZON - 10 : 60, 0.25 + 0.4 * STRENGTH[intensity]),
    before: join(
      snowdrifts(print, heavy ? 1.15 : 0.7),
      stream(print, white, heights.slice(0, heavy ? undefined : heights.length / 2)),
      gusts(print, white, count, top, low ? 36 : 46),
      moving('bob', flakes),
    ),
  };
}

export function wind(print: Print): Air {
  const { subject, palette } = print;
  const blowing = subject.wind;
  if (!blowing) return CLEAR_AIR;
  const { sand, white, ink, warm } = palette;
  const grit = subject.night ? sand : mix(mix(sand, warm, 0.5), ink, 0.15);
  const paleSand = mix(sand, white, 0.35);

  switch (blowing.figure) {
    case 'raised-sand':
      return {
        behind: haze(print, sand, 210, 0.6),
        before: stream(print, grit, [280, 350]) + gusts(print, paleSand, 2, 252, 54),
      };
    case 'whirl':
      return {
        behind: '',
        before: vortex(print, {
          foot: [60 * print.hand.inward, 416],
          height: 236,
          flare: 44,
          body: paleSand,
          lines: mix(warm, ink, 0.55),
          spray: sand,
          open: true,
        }),
      };
    case 'sandstorm': {
      if (blowing.distant) return { behind: sandWall(print, blowing), before: '' };
      const heavy = blowing.intensity === 'heavy';
      return {
        behind: sandWall(print, blowing) + haze(print, sand, 230, heavy ? 0.85 : 0.6),
        before: join(
          stream(print, grit, heavy ? [120, 220, 310, 390] : [250, 340]),
          gusts(print, paleSand, heavy ? 2 : 1, 306, 48),
          trendArrow(print, blowing.trend),
        ),
      };
    }
    case 'squall':
      return {
        behind: '',
        before: stream(print, white, [210, 310]) + gusts(print, white, 3, 218, 44),
      };
    case 'funnel':
      return {
        behind: vortex(print, {
          foot: [0, 340],
          height: 340 - CLOUD_BASE + 2,
          flare: 74,
          body: palette.cloud,
          lines: ink,
          spray: white,
        }),
        before: '',
      };
    case 'drifting-snow':
    case 'blowing-snow':
      return drivenSnow(print, blowing);
  }
}
