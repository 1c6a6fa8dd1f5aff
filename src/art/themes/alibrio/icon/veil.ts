/** Icons of fog, mist, haze, smoke and dust. */
import type { Veil } from '../../../../conditions/traits.ts';
import { d, group, join, path } from '../../../../core/svg.ts';
import type { Attributes, Point } from '../../../../core/svg.ts';
import type { Subject } from '../../../theme.ts';
import { dotted, line, stamp } from '../paint.ts';
import { wedge } from '../shapes/figures.ts';
import { SHADINGS, TONES, arrow, cloud, horizon, over, pine } from './parts.ts';
import { sunOrMoon } from './sun-and-moon.ts';

const WAVE = 'q5.5-5 11 0t11 0 11 0 11 0';

function slidingBands(
  first: string,
  second: string,
  color: string,
  width: number,
  more: Attributes = {},
): string {
  return group(
    { stroke: color, 'stroke-width': width, ...more },
    path(first, { class: 'drift' }),
    path(second, { class: 'lag' }),
  );
}

/** The sun or moon, sunk to its middle in what lies below. */
export function halfHiddenSun(subject: Subject): string {
  return over(
    'gap',
    horizon(5),
    sunOrMoon(subject, [0, subject.night ? -11 : -4, subject.night ? 1.1 : 1.3]),
  );
}

function wholeFog(subject: Subject, { trend, rime, skyHidden }: Veil): string {
  const above = skyHidden ? cloud([0, 3, 1.05], SHADINGS.light).markup : halfHiddenSun(subject);
  if (rime) {
    const frost: Point[] = [
      [-18, 25],
      [0, 25],
      [18, 25],
    ];
    return join(
      above,
      slidingBands('M-24 9h46', 'M-20 15h46', TONES.slate, 3.4),
      line(stamp('m0-5v10m-4.3-7.5 8.6 5m0-5-8.6 5', frost), TONES.ice, 2.6),
    );
  }
  const wedged = trend === 'easing' || trend === 'growing';
  const [top = '', middle = '', foot = ''] = wedge(trend).map((length, index) => {
    const centre = wedged ? -6 : index === 1 ? 4 : -3;
    return d`M${centre - length / 2} ${11 + index * 8}h${length}`;
  });
  return join(above, slidingBands(top + foot, middle, TONES.slate, 4.6), arrow(trend));
}

function fog(subject: Subject, veil: Veil): string {
  const aloft = sunOrMoon(subject, [10, -12, 0.95]);
  switch (veil.extent) {
    case 'everywhere':
      return wholeFog(subject, veil);
    case 'patches':
      return join(
        halfHiddenSun(subject),
        slidingBands('M-25 11h13m16 0h18M-22 27h12m16 0h12', 'M-10 19h14m14 0h8', TONES.slate, 4),
      );
    case 'shallow':
      return join(aloft, pine(-17, 16), slidingBands('M-26 20h49', 'M-22 28h48', TONES.slate, 5));
    case 'shallow-patches':
      return join(
        aloft,
        pine(-17, 16),
        slidingBands('M-26 20h12m20 0h12', 'M-10 28h10m18 0h8', TONES.slate, 5),
      );
    case 'distant':
      return join(
        sunOrMoon(subject, [-9, -11, 1]),
        slidingBands('M16 5h8M0 21h25', 'M9 13h17', TONES.slate, 5),
        line('M-28 29h56', TONES.pine, 3.6),
      );
  }
}

export function veilIcon(subject: Subject, veil: Veil): string {
  switch (veil.medium) {
    case 'fog':
      return fog(subject, veil);
    case 'mist':
      return join(
        halfHiddenSun(subject),
        slidingBands(`M-25 13${WAVE}`, `M-18 24${WAVE}`, TONES.slate, 4),
      );
    case 'haze':
      return join(
        halfHiddenSun(subject),
        slidingBands('M-26 11h50M-12 27h22', 'M-17 19h38', TONES.amber, 3.6),
      );
    case 'smoke':
      return join(
        halfHiddenSun(subject),
        slidingBands(`M-25 11${WAVE}M-23 27${WAVE}`, `M-18 19${WAVE}`, TONES.soot, 4),
      );
    case 'dust':
      return join(
        halfHiddenSun(subject),
        slidingBands('M-25 11h50M-17 27h34', 'M-20 19h42', TONES.sand, 5, dotted(8.3)),
      );
  }
}
