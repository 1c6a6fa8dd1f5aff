import type { Veil } from '../../../conditions/traits.ts';
import { mix } from '../../kit/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { group, join, path, type Point } from '../../kit/svg.ts';
import type { Print } from '../hand.ts';
import { moving } from '../motions.ts';
import { dot, draw, lined, ROUND, sliver, swell } from '../pen.ts';
import { HEIGHT, HORIZON, placing, strip } from '../plate.ts';
import { trendArrow, wedge } from './trend.ts';

/** What hangs behind the lighthouse or ship, and what hangs before it. */
export interface Air {
  behind: string;
  before: string;
}

type Medium = Veil['medium'];

function colorOf({ palette, subject }: Print, medium: Medium): string {
  const { white, gold, sand, ink, warm, water } = palette;
  const fog = subject.night ? mix(white, water, 0.35) : white;
  const colors = {
    fog,
    mist: fog,
    haze: palette.shown(mix(gold, white, 0.45)),
    dust: mix(sand, warm, 0.12),
    smoke: mix(mix(ink, warm, 0.25), white, subject.night ? 0.4 : 0.3),
  };
  return colors[medium];
}

/** Fog is cut as heavy level lines that run together in the middle and fray at the ends. */
function fogBank({ palette }: Print): string {
  const random = seeded(29);
  const rows = times(9, (row) => {
    const fullness = 1 - Math.abs(row - 4) / 5;
    const half = 70 + fullness * 110 + random(0, 40);
    const middle = random(-45, 45);
    const y = row * 5 - 20;
    return swell([middle - half, y], [middle, y], [middle + half, y], 3 + fullness * 9);
  });
  const shadow = times(4, (row) => {
    const half = 150 - row * 26;
    const middle = random(-30, 40);
    return sliver([middle - half, 7 + row * 5], [middle + half, 7 + row * 5], 0.9 + row * 0.2);
  });
  return draw(rows) + draw(shadow, { fill: mix(palette.ink, palette.tint, 0.35) });
}

function thinBank(weight: number): string {
  const random = seeded(31);
  const rows = times(7, (row) => {
    const middle = random(-80, 80);
    const half = random(90, 170);
    return sliver([middle - half, row * 7 - 21], [middle + half, row * 7 - 21], weight);
  });
  return draw(rows);
}

function smokeBank(): string {
  const random = seeded(37);
  const strands = times(6, (row) => {
    const [x, y] = [random(-30, 30), row * 6 - 16];
    const weight = random(2.5, 5.5);
    return [
      ...swell([x - 190, y + 6], [x - 90, y - 10], [x + 20, y + 3], weight),
      ...swell([x - 20, y - 3], [x + 90, y + 9], [x + 190, y - 10], weight),
    ];
  });
  return draw(strands);
}

function dustBank({ palette }: Print): string {
  const random = seeded(41);
  const motes = times(90, (index) => {
    const x = index * 4 - 180;
    return dot([x, random(-1, 1) * (26 - Math.abs(x) / 10)]);
  });
  return (
    thinBank(5) + draw(motes, { ...lined(mix(palette.warm, palette.ink, 0.45), 2.6), ...ROUND })
  );
}

/** One band of a medium, some 400 wide and 44 high. */
export function bank(print: Print, medium: Medium, [x, y]: Point, wide = 1, high = 1): string {
  const figures = {
    fog: () => fogBank(print),
    mist: () => thinBank(4),
    haze: () => thinBank(3.4),
    smoke: smokeBank,
    dust: () => dustBank(print),
  };
  const figure = (): string => group({ fill: colorOf(print, medium) }, figures[medium]());
  return print.stone.copy(`${medium}-bank`, figure, { transform: placing(x, y, wide, high) });
}

/** Banks at one height right across the plate, `spacing` apart. */
function across(
  print: Print,
  medium: Medium,
  y: number,
  first: number,
  spacing: number,
  wide: number,
): string[] {
  const { inward } = print.hand;
  const places = times(
    Math.ceil(2800 / spacing),
    (index) => first + (index - Math.floor(900 / spacing)) * spacing,
  );
  return places.map((x, index) =>
    bank(print, medium, [x * inward, y + (index % 2) * 9], index % 2 ? -wide : wide, 1),
  );
}

/** A graded tint that swallows the distance between two heights. */
function pall(print: Print, medium: Medium, top: number, bottom: number, density: number): string {
  const color = mix(colorOf(print, medium), print.palette.skyHigh, 0.38);
  return strip(top, bottom, {
    fill: print.stone.wash(
      [0, color, 0],
      [0.4, color, density],
      [0.7, color, density],
      [1, color, 0],
    ),
  });
}

/** The steamer that the smoke comes from, and its plume. */
function steamer(print: Print): string {
  const { ink } = print.palette;
  const plume = times(6, (index) =>
    swell(
      [-104, HORIZON - 28],
      [-72 - index * 7, HORIZON - 78 - index * 7],
      [70 - index * 14, HORIZON - 104 - index * 13],
      7 - index * 0.6,
    ),
  );
  return join(
    draw(plume, { fill: mix(colorOf(print, 'smoke'), ink, 0.45) }),
    path(`M-140 ${HORIZON - 6}h14v-22h1v22h12v-5h6v-17h6v17h10v5h12v-26h1v26l18-2-8 12h-68z`, {
      fill: ink,
    }),
  );
}

function everywhere(print: Print, { medium, skyHidden, trend }: Veil): Air {
  const thick = medium === 'fog';
  const density = thick ? { easing: 0.6, steady: 0.8, growing: 0.95 }[trend ?? 'steady'] : 0.55;
  const rows = 4;
  const emblem = times(rows, (row) =>
    bank(
      print,
      medium,
      [row % 2 ? 8 : -8, 142 + row * 41],
      wedge(trend, row, rows) * (row % 2 ? -0.9 : 0.9),
      0.85,
    ),
  );
  const behind = join(
    pall(print, medium, skyHidden ? -420 : 110, skyHidden ? HEIGHT + 160 : HEIGHT - 30, density),
    moving(
      'counterdrift',
      skyHidden && across(print, medium, 62, 120, 520, 1.4),
      across(print, medium, 214, 620, 1100, 1.3),
      across(print, medium, 308, 200, 620, 1.5),
    ),
    medium === 'smoke' && steamer(print),
    moving('drift', emblem),
  );
  const near = thick && [
    across(print, medium, 372, 330, 640, 1.4),
    trend === 'growing' && across(print, medium, 420, -20, 640, 1.5),
  ];
  return {
    behind,
    before: join(trend !== 'easing' && moving('drift', near), trendArrow(print, trend)),
  };
}

export function veil(print: Print): Air {
  const hanging = print.subject.veil;
  if (!hanging) return { behind: '', before: '' };
  const { medium } = hanging;
  switch (hanging.extent) {
    case 'everywhere':
      return everywhere(print, hanging);
    case 'distant':
      return {
        behind: join(
          pall(print, medium, HORIZON - 56, HORIZON + 14, 0.9),
          moving('drift', across(print, medium, HORIZON - 22, 0, 330, 1)),
        ),
        before: '',
      };
    case 'patches':
      return {
        behind: moving(
          'drift',
          [0, 1, 2].map((row) =>
            across(print, medium, 196 + row * 50, row % 2 ? 110 : -70, 760, 0.55),
          ),
        ),
        before: moving('counterdrift', across(print, medium, 262, 420, 1500, 0.6)),
      };
    case 'shallow':
      return {
        behind: join(
          pall(print, medium, HORIZON + 4, HEIGHT, 0.85),
          moving('counterdrift', across(print, medium, 336, 0, 480, 1.5)),
        ),
        before: moving('drift', across(print, medium, 382, 240, 480, 1.5)),
      };
    case 'shallow-patches':
      return {
        behind: moving('counterdrift', across(print, medium, 330, -60, 700, 0.6)),
        before: moving('drift', across(print, medium, 378, 130, 420, 0.6)),
      };
  }
}
