import type { Aftermath } from '../../../conditions/traits.ts';
import { mix } from '../../kit/color.ts';
import { seeded, times } from '../../kit/random.ts';
import { group, join, path, type Point } from '../../kit/svg.ts';
import { foam } from '../foam.ts';
import { icicles, type Ledge } from '../frost.ts';
import type { Print } from '../hand.ts';
import { inTurn } from '../marks.ts';
import { isLiquid } from '../mood.ts';
import { moving } from '../motions.ts';
import { draw, lined, shifted, swell, taper } from '../pen.ts';
import { HORIZON, placing } from '../plate.ts';
import { bank } from './banks.ts';
import { cloud, CLOUD_ASIDE, CLOUD_BASE, nearClouds } from './clouds.ts';
import { farBolt, farThunder } from './lightning.ts';
import { markAt } from './tally.ts';

/** Rain that is seen and not felt: trails that end in the air, a far shower, or a near one. */
export function sighting(print: Print): string {
  const { subject, hand, palette } = print;
  const middle = CLOUD_ASIDE * hand.inward;
  const color = subject.night ? palette.white : palette.ink;
  const shower = ([x, top]: Point, depth: number, width: number): string => {
    const random = seeded(83);
    const count = Math.round(width / 6);
    const lines = times(count, (index) => {
      const start: Point = [x - width / 2 + index * 6, top];
      const reach = depth * random(0.92, 1.04);
      return taper(start, shifted(start, reach * 0.2, reach), random(1.8, 3.6));
    });
    return draw(lines, { fill: color });
  };

  switch (subject.sighting) {
    case 'aloft': {
      const trails = times(34, (index) => {
        const top: Point = [middle - 110 + index * 6.5, CLOUD_BASE + 2];
        const length = 40 + 34 * Math.sin(index * 0.3) ** 2;
        return swell(top, shifted(top, -5, length / 2), shifted(top, -length * 0.4, length), 1.9);
      });
      return draw(trails, { fill: color });
    }
    case 'far':
      return join(
        shower([-middle, HORIZON - 56], 70, 104),
        group(nearClouds(print, 0.6), cloud(print, [-middle, HORIZON - 56], 0.48, 0.4)),
      );
    case 'near':
      return (
        shower([middle - 10, CLOUD_BASE + 4], 190, 170) +
        foam(print, [middle + 24, HORIZON + 54], 1.7, 0.5)
      );
    default:
      return '';
  }
}

/** A whole bow after showers; after steady rain, only its foot. */
export function rainbow({ subject, palette, hand }: Print): string {
  const { aftermath } = subject;
  if (
    subject.night ||
    !aftermath?.forms.length ||
    !aftermath.forms.every(isLiquid) ||
    aftermath.freezing
  )
    return '';
  const colors = [palette.warm, palette.gold, mix(palette.gold, palette.deep, 0.5), palette.deep];
  const width = aftermath.forms.includes('drizzle') ? 4 : 9;
  const bands = colors.map((color, index) => {
    const radius = 200 - index * width;
    const end = aftermath.showers ? `${radius * 2} 0` : `${radius} ${-radius}`;
    return path(`M${-radius} 0a${radius} ${radius} 0 0 1 ${end}`, { stroke: color });
  });
  return group(
    {
      ...lined(palette.warm, width),
      'stroke-opacity': 0.75,
      transform: placing(100 * hand.inward, HORIZON + 40, hand.inward, 1),
    },
    bands,
  );
}

/** The lines that something leaves behind as it goes off towards `way`. */
function wake({ palette, subject }: Print, x: number, y: number, way: number): string {
  const lines = times(4, (row) =>
    taper([x + way * (row % 2) * 12, y - row * 11], [x - way * (70 - row * 9), y - row * 11], 3),
  );
  return draw(lines, { fill: subject.night ? palette.white : palette.ink });
}

/** The cloud going off, with the last of what it dropped. A sheet of cloud trails its kin. */
export function departure(
  print: Print,
  { forms, freezing, fog, thunder, showers }: Aftermath,
): string {
  const { inward } = print.hand;
  const [x, base] = [130 * inward, 150];
  const behind = wake(print, x - 130 * inward, base + 14, inward);
  if (fog) {
    const banks = times(4, (row) =>
      bank(print, 'fog', [x + row * 30 * inward, base + 54 - row * 44], 0.5 + row * 0.12),
    );
    return moving('drift', behind, banks);
  }
  const heaped = showers || thunder;
  const body = heaped
    ? cloud(print, [x, base], 0.8, 0.95)
    : times(5, (index) =>
        cloud(
          print,
          [x + (4 - index) * 250 * inward, index < 4 ? 84 - (index % 2) * 14 : base],
          index < 4 ? 1.2 : 0.75,
          index < 4 ? 1 : 0.75,
        ),
      );
  const darkness = thunder ? 0.8 : forms.includes('drizzle') ? 0 : 0.4;
  const last = inTurn(forms, 2).map((form, index) =>
    markAt(print, form, [x - 56 * inward + index * 56 * inward, base + 56], 1.05),
  );
  const ledge: Ledge = [
    [x - 105, base + 2],
    [x + 105, base + 2],
  ];
  return moving(
    'drift',
    behind,
    thunder && farBolt(print, [x, base - 4]),
    group(nearClouds(print, darkness), body),
    freezing && icicles(print, [ledge], 28),
    last,
  );
}

/** A storm that is only seen, or one that has passed while something still falls here. */
export function farStorm(print: Print): string {
  const { subject, hand } = print;
  if (subject.lightning === 'distant') return farThunder(print, -30 * hand.inward);
  if (!subject.precipitation || !subject.aftermath?.thunder) return '';
  return farThunder(print, -128 * hand.inward);
}
