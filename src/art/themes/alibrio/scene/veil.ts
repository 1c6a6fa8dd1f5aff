/** Fog, mist, haze, smoke and dust in the emblem: each has its own colour and form of band. */
import type { Trend, Veil } from '../../../../conditions/traits.ts';
import { el, group, join } from '../../../../core/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, across, at, dotted, line, shape, url } from '../paint.ts';
import { trendArrow, wedge } from '../shapes/figures.ts';
import { snowflake } from './marks.ts';
import type { Setting } from './setting.ts';

/** The left end of a band, its top and its length. */
export type Band = readonly [x: number, y: number, length: number];

export function ribbons(bands: readonly Band[], height: number, fill: string): string {
  const rects = bands.map(([x, y, width]) => el('rect', { x, y, width, height, rx: height / 2 }));
  return group({ fill }, rects);
}

export function arrow(trend: Trend | undefined, { night }: Setting): string {
  return at([26, 15, 0.85], line(trendArrow(trend), night ? '#ffd97d' : '#27476e', 2.2));
}

/** Every other band slides the opposite way. */
function slidingBands(bands: readonly Band[], height: number, color: string): string {
  const turn = (parity: number): Band[] => bands.filter((_, index) => index % 2 === parity);
  return join(
    across('band', [0, color, 0.45], [0.4, color], [1, color, 0.85]),
    moving('drift', ribbons(turn(0), height, url('band'))),
    moving('lag', ribbons(turn(1), height, url('band'))),
  );
}

// prettier-ignore
const BANDS = {
  patches: [[-26, 6, 18], [-12, 13, 18], [2, 6, 22], [13, 13, 15], [-24, 20, 14], [0, 20, 17]],
  shallow: [[-28, 17, 50], [-20, 22, 50]],
  'shallow-patches': [[-28, 17, 14], [-16, 22, 14], [-4, 17, 14], [8, 22, 14], [18, 17, 11]],
  distant: [[13, 14, 13], [6, 18.5, 24], [-1, 23, 28]],
  mist: [[-26, 7, 32], [-17, 12, 44], [10, 7, 15], [-4, 22, 22], [-25, 17, 12], [-9, 17, 28]],
  haze: [[-27, -3, 46], [-18, 2, 47], [-25, 7, 50], [-14, 12, 42], [-22, 17, 36]],
} satisfies Record<string, readonly Band[]>;

const RIME_NEEDLES = `M-21 23${'l1.5 5 1.5-5h1l1 3 1-3h1'.repeat(5)}z`;

function wholeFog({ trend, rime }: Veil, setting: Setting, color: string): string {
  const wedged = trend === 'easing' || trend === 'growing';
  const bands = wedge(trend).map((length, index): Band => {
    const centre = wedged ? -4 : index === 1 ? 5 : -3;
    return [centre - length / 2 - 2, 7 + index * 6.2, length + 4];
  });
  const frost = '#e0fbff';
  return join(
    rime && [
      moving('drift', line(RIME_NEEDLES, '#5fb4e0', 0.3, { fill: frost })),
      at([-26, -22, 1.2], snowflake(frost)),
    ],
    slidingBands(bands, 4.2, color),
    arrow(trend, setting),
  );
}

function smoke(night: boolean): string {
  const color = night ? '#b09a9c' : '#66525e';
  const wisp = 'c9-10 16 0 26-3s16-7 26-4c-10 0-14 9-26 9s-16-7-26-2z';
  return join(
    across('band', [0, color, 0.4], [0.6, color]),
    moving('drift', shape(`M-28 8${wisp}M-27 23${wisp}`, url('band'))),
    moving('lag', shape(`M-19 16${wisp}`, url('band'))),
  );
}

function dust(night: boolean): string {
  const color = night ? '#e0bc85' : '#a8692c';
  const wave = 'q13-5 26 0t26 0';
  return join(
    moving('drift', line(`M-27 5${wave}M-25 16${wave}`, color, 2, dotted(4, 6))),
    moving('lag', line(`M-22 10.5${wave}M-24 21${wave}`, color, 1.3, dotted(5, 3))),
  );
}

/** They lie over the sun, the moon or the cloud. Far fog is small, and stands aside. */
export function bands(veil: Veil, setting: Setting): string {
  const { night } = setting;
  const vapour = night ? '#cdd7f5' : WHITE;
  switch (veil.medium) {
    case 'fog':
      if (veil.extent === 'everywhere') return wholeFog(veil, setting, vapour);
      return slidingBands(BANDS[veil.extent], veil.extent === 'patches' ? 4.2 : 2.8, vapour);
    case 'mist':
      return slidingBands(BANDS.mist, 2, vapour);
    case 'haze':
      return slidingBands(BANDS.haze, 1.8, night ? '#e8ae94' : '#fff8e6');
    case 'smoke':
      return smoke(night);
    case 'dust':
      return dust(night);
  }
}
