import type { Aftermath } from '../../../conditions/traits.ts';
import { mix } from '../../kit/color.ts';
import { times } from '../../kit/random.ts';
import { el, group, join, path } from '../../kit/svg.ts';
import { icicles } from '../frost.ts';
import type { Print } from '../hand.ts';
import { inTurn } from '../marks.ts';
import { isLiquid } from '../mood.ts';
import { moving } from '../motions.ts';
import { draw, lined, swell, taper } from '../pen.ts';
import { HORIZON, placed, placing } from '../plate.ts';
import { cloud, CLOUD_BASE, cloudKindOf, nearClouds } from './clouds.ts';
import { markAt, streaks } from './falls.ts';
import { bolt, farThunder } from './lightning.ts';
import { bank } from './veils.ts';

/** Rain that is seen and not felt: trails that end in the air, a far shower, or a near one. */
export function sighting(print: Print): string {
  const { subject, hand, palette } = print;
  const middle = 34 * hand.inward;
  const shower = (x: number, top: number, bottom: number, wide: number): string =>
    group(
      { transform: `${placing(x - 70 * wide, top, wide, 1)}skewX(12)` },
      el('rect', { width: 136, height: bottom - top, fill: palette.deep, 'fill-opacity': 0.35 }),
      group(
        { 'clip-path': print.stone.clip(el('rect', { x: -4, width: 148, height: bottom - top })) },
        streaks(print, (bottom - top) * 2.4, 3),
      ),
    );

  switch (subject.sighting) {
    case 'aloft': {
      const trails = times(30, (index) => {
        const x = middle - 110 + index * 7.5;
        const length = 44 + 26 * Math.sin(index * 0.65) ** 2;
        return swell(
          [x, CLOUD_BASE - 4],
          [x - 5, CLOUD_BASE + length / 2],
          [x - 26, CLOUD_BASE + length],
          2.4,
        );
      });
      return draw(trails, { fill: subject.night ? palette.white : palette.ink });
    }
    case 'far':
      return join(
        shower(-middle, HORIZON - 54, HORIZON, 0.7),
        group(
          nearClouds(print, 0.5),
          cloud(print, 'heap', placing(-middle, HORIZON - 52, 0.42, 0.4)),
        ),
      );
    case 'near':
      return join(
        shower(middle - 10, CLOUD_BASE, HORIZON + 40, 1.2),
        draw(
          times(3, (row) =>
            swell(
              [middle - 70 + row * 14, HORIZON + 38 + row * 5],
              [middle + 30, HORIZON + 40 + row * 5],
              [middle + 136 - row * 18, HORIZON + 38 + row * 5],
              5,
            ),
          ),
          { fill: palette.white },
        ),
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
  const width = aftermath.forms.includes('drizzle') ? 4 : 7;
  const bands = colors.map((color, index) => {
    const radius = 190 - index * width;
    const end = aftermath.showers ? `${radius * 2} 0` : `${radius} ${-radius}`;
    return path(`M${-radius} 0a${radius} ${radius} 0 0 1 ${end}`, { stroke: color });
  });
  return group(
    {
      ...lined(palette.warm, width),
      'stroke-opacity': 0.75,
      transform: placing(74 * hand.inward, HORIZON + 34, hand.inward, 1),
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

/** The cloud going off with the last of what it dropped. */
export function departure(print: Print, { forms, freezing, fog, thunder }: Aftermath): string {
  const { inward } = print.hand;
  const [x, base] = [116 * inward, 142];
  const behind = wake(print, x - 108 * inward, base - 4, inward);
  if (fog) {
    const banks = times(3, (row) =>
      bank(print, 'fog', [x + row * 14 * inward, base - 34 + row * 34], 0.55 - row * 0.08, 0.8),
    );
    return moving('drift', behind, banks);
  }
  const last = inTurn(forms, 2).map((form, index) =>
    markAt(print, form, [x - 26 + index * 52, base + 44], 0.85),
  );
  return moving(
    'drift',
    behind,
    thunder && bolt(print, placing(x, base - 4, 0.55)),
    group(
      nearClouds(print, thunder ? 0.6 : 0.15),
      cloud(print, cloudKindOf(print), placing(x, base, 0.62, 0.72)),
    ),
    freezing &&
      icicles(
        print,
        [
          [
            [x - 90, base],
            [x + 90, base],
          ],
        ],
        24,
      ),
    last,
  );
}

/** The storm that has passed while something still falls here. */
export function passedStorm(print: Print): string {
  const { subject, hand } = print;
  if (!subject.precipitation || !subject.aftermath?.thunder) return '';
  const x = 196 * hand.inward;
  return placed(
    0,
    0,
    1,
    farThunder(print, x),
    wake(print, x - 76 * hand.inward, HORIZON - 66, hand.inward),
  );
}
