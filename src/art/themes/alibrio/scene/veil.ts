/** Fog, mist, haze, smoke and dust: bands in the emblem, and banks among the hills. */
import type { Trend, Veil } from '../../../../conditions/traits.ts';
import { mix } from '../../../kit/color.ts';
import { d, join } from '../../../kit/svg.ts';
import type { Point } from '../../../kit/svg.ts';
import { moving } from '../motions.ts';
import { WHITE, at, dotted, faint, line, outward, oval, stamp, url } from '../paint.ts';
import { trendArrow, wedge } from '../shapes/figures.ts';
import { MARKS } from '../shapes/marks.ts';
import type { Setting } from './setting.ts';

const BAND_GAP = 7;

export function arrow(trend: Trend | undefined, { sky }: Setting): string {
  return at([26, 15, 0.9], line(trendArrow(trend), sky.pale ? '#27476e' : '#ffd97d', 2.2));
}

/** Two sets of lines that slide past each other. */
function sliding(first: string, second: string, paint: (data: string) => string): string {
  return join(moving('drift', paint(first)), moving('lag', paint(second)));
}

function fogBands(veil: Veil, setting: Setting): string {
  const color = setting.night ? '#c3cde6' : WHITE;
  const paint = (data: string): string => line(data, color, 4, faint(0.92));
  if (veil.extent === 'patches')
    return sliding('M-24 9h13m16 0h17M-20 23h9m14 0h13', 'M-12 16h15m14 0h8', paint);
  if (veil.extent !== 'everywhere') return '';

  const wedged = veil.trend === 'easing' || veil.trend === 'growing';
  const [top = '', middle = '', foot = ''] = wedge(veil.trend).map((length, index) => {
    const centre = wedged ? -3 : index === 1 ? 4 : -3;
    return d`M${centre - length / 2} ${8 + index * BAND_GAP}h${length}`;
  });
  const needles = stamp(
    'l-1.5 4.5m1.500-4.500 1.5 4.500'.replaceAll('00', ''),
    [-20, -12, -4, 4, 12].map((x): Point => [x, 23]),
  );
  return join(
    sliding(top + foot, middle, paint),
    arrow(veil.trend, setting),
    veil.rime && [
      moving('drift', line(needles, color, 1)),
      at([-23, -17, 1.4], line(`M0 0${MARKS.snow}`, setting.night ? '#9fe8ff' : '#1c86bd', 1.2)),
    ],
  );
}

/** On the emblem's stage, over the sun, moon or cloud. */
export function bands(veil: Veil, setting: Setting): string {
  const { night } = setting;
  switch (veil.medium) {
    case 'fog':
      return fogBands(veil, setting);
    case 'mist':
      return sliding('M-24 10h28m5 0h14M-20 20h10m5 0h24', 'M-16 15h8m5 0h30M-8 25h20', (data) =>
        line(data, night ? '#c3cde6' : WHITE, 1.8),
      );
    case 'haze':
      return sliding('M-26 0h44M-22 8h50M-12 16h28', 'M-18 4h44M-26 12h44', (data) =>
        line(data, night ? '#e0ab8c' : '#fff3d6', 1.5, faint(0.9)),
      );
    case 'smoke': {
      const wave = 'q6-5 12 0t12 0 12 0 12 0';
      return sliding(`M-27 6${wave}M-25 20${wave}`, `M-20 13${wave}`, (data) =>
        line(data, night ? '#9a8585' : '#6b5a5e', 3.4, faint(0.85)),
      );
    }
    case 'dust':
      return sliding('M-25 4h50M-25 16h50', 'M-22 10h50M-16 22h36', (data) =>
        line(data, night ? '#dcb983' : '#9c6a30', 2.2, dotted(5, 7)),
      );
  }
}

type Bank = readonly [centre: Point, radii: Point];
type Banks = { behind: readonly Bank[]; before: readonly Bank[] };

// prettier-ignore
const BANKS: Readonly<Record<Veil['extent'], Banks>> = {
  everywhere: {
    behind: [[[-200, 246], [600, 26]]],
    before: [[[-150, 276], [230, 14]], [[90, 262], [110, 12]]],
  },
  patches: {
    behind: [[[-250, 244], [80, 22]], [[20, 226], [80, 22]]],
    before: [[[-110, 264], [64, 20]], [[80, 272], [50, 16]]],
  },
  shallow: {
    behind: [[[-400, 262], [500, 10]]],
    before: [[[-100, 278], [700, 16]], [[0, 276], [260, 12]]],
  },
  'shallow-patches': {
    behind: [[[-250, 264], [60, 9]]],
    before: [[[-100, 276], [56, 10]], [[40, 280], [56, 10]]],
  },
  distant: {
    behind: [[[-200, 236], [600, 16]], [[20, 222], [120, 26]]],
    before: [],
  },
};

/** On the land's stage: the banks that lie behind the meadow, and those before the house. */
export function banks({ veil, aftermath, air, night }: Setting): {
  behind: string;
  before: string;
} {
  const extent = veil?.extent ?? (aftermath?.fog ? 'distant' : undefined);
  if (!extent) return { behind: '', before: '' };
  const watery = !veil || veil.medium === 'fog' || veil.medium === 'mist';
  const color = watery ? mix(air, night ? '#b4c0e0' : WHITE, night ? 0.55 : 0.9) : air;
  const draw = (list: readonly Bank[]): string[] =>
    list.map(([centre, radii]) => oval(centre, radii, url('bank')));
  return {
    behind: join(
      outward('bank', [0.35, color, 0.85], [1, color, 0]),
      moving('roll', draw(BANKS[extent].behind)),
    ),
    before: moving('roll', draw(BANKS[extent].before)),
  };
}
