import type { Wind } from '../../../conditions/traits.ts';
import { times } from '../../kit/random.ts';
import { join, path, type Point } from '../../kit/svg.ts';
import type { Print } from '../hand.ts';
import { MARK_COUNT, STRENGTH } from '../mood.ts';
import { moving } from '../motions.ts';
import { draw, lined, swell } from '../pen.ts';
import { HORIZON, placing } from '../plate.ts';
import { gusts, murk, stream } from './gusts.ts';
import { markAt } from './tally.ts';
import type { Air } from './veils.ts';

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

/** Snow that the wind drives low over the drifts, or high enough to fill the sky. */
export function drivenSnow(print: Print, { figure, intensity }: Wind): Air {
  const { white } = print.palette;
  const heavy = intensity === 'heavy';
  const low = figure === 'drifting-snow';
  const count = heavy ? MARK_COUNT.moderate : MARK_COUNT.light;
  const top = low ? 400 - count * 30 : 214;
  const flakes = times(MARK_COUNT[intensity], (index) => {
    const place: Point = [index * (heavy ? 58 : 120) - 120, top - 22 + (index % 2) * 46];
    return markAt(print, 'snow', place, low ? 0.85 : 1);
  });
  const heights = low ? [396, 350] : [330, 190, 400, 260, 110, 40];
  return {
    behind: murk(print, white, low ? HORIZON - 10 : 60, 0.25 + 0.4 * STRENGTH[intensity]),
    before: join(
      snowdrifts(print, heavy ? 1.15 : 0.7),
      stream(print, white, heights.slice(0, heavy ? undefined : heights.length / 2)),
      gusts(print, white, count, top, low ? 36 : 46),
      moving('bob', flakes),
    ),
  };
}
