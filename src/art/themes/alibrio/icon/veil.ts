/** Icons of fog, mist, haze, smoke and dust. */
import type { Veil } from '../../../../conditions/traits.ts';
import { d, group, join, path } from '../../../../core/svg.ts';
import type { Attributes, Point } from '../../../../core/svg.ts';
import type { Subject } from '../../../theme.ts';
import { dotted, line, stamp } from '../paint.ts';
import { wedge } from '../shapes/figures.ts';
import { COATS, TONES, arrow, cloud, horizon, luminary, over, pine } from './parts.ts';

const WAVE = 'q5.5-5 11 0t11 0 11 0 11 0';

function sliding(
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
export function sunken(subject: Subject): string {
  return over(
    'gap',
    horizon(5),
    luminary(subject, [0, subject.night ? -11 : -4, subject.night ? 1.1 : 1.3]),
  );
}

function wholeFog(subject: Subject, { trend, rime, skyHidden }: Veil): string {
  const above = skyHidden ? cloud([0, 3, 1.05], COATS.light).markup : sunken(subject);
  if (rime) {
    const frost: Point[] = [
      [-18, 25],
      [0, 25],
      [18, 25],
    ];
    return join(
      above,
      sliding('M-24 9h46', 'M-20 15h46', TONES.slate, 3.4),
      line(stamp('m0-5v10m-4.3-7.5 8.6 5m0-5-8.6 5', frost), TONES.ice, 2),
    );
  }
  const wedged = trend === 'easing' || trend === 'growing';
  const [top = '', middle = '', foot = ''] = wedge(trend).map((length, index) => {
    const centre = wedged ? -6 : index === 1 ? 4 : -3;
    return d`M${centre - length / 2} ${11 + index * 8}h${length}`;
  });
  return join(above, sliding(top + foot, middle, TONES.slate, 4), arrow(trend));
}

function fog(subject: Subject, veil: Veil): string {
  const aloft = luminary(subject, [10, -12, 0.95]);
  switch (veil.extent) {
    case 'everywhere':
      return wholeFog(subject, veil);
    case 'patches':
      return join(
        sunken(subject),
        sliding('M-25 11h13m16 0h18M-22 27h12m16 0h12', 'M-10 19h14m14 0h8', TONES.slate, 4),
      );
    case 'shallow':
      return join(aloft, pine(-17, 16), sliding('M-27 21h50', 'M-22 28h50', TONES.slate, 3.5));
    case 'shallow-patches':
      return join(
        aloft,
        pine(-17, 16),
        sliding('M-27 21h14m18 0h14', 'M-10 28h12m18 0h8', TONES.slate, 3.5),
      );
    case 'distant':
      return join(
        luminary(subject, [-9, -11, 1]),
        sliding('M17 8h7M0 22h26', 'M11 15h17', TONES.slate, 3.5),
        line('M-28 29h56', TONES.pine, 3),
      );
  }
}

export function veiled(subject: Subject, veil: Veil): string {
  switch (veil.medium) {
    case 'fog':
      return fog(subject, veil);
    case 'mist':
      return join(
        over('gap', cloud([-10, 8, 0.62], COATS.light), luminary(subject, [5, -10, 0.98])),
        sliding('M-24 15h28m6 0h12M-20 27h8m6 0h22', 'M-16 21h8m6 0h28', TONES.slate, 2.2),
      );
    case 'haze':
      return join(
        sunken(subject),
        sliding('M-27 9h52M-16 21h30', 'M-19 15h42M-6 27h16', TONES.amber, 2.2),
      );
    case 'smoke':
      return join(
        sunken(subject),
        sliding(`M-25 11${WAVE}M-23 27${WAVE}`, `M-18 19${WAVE}`, TONES.soot, 3.4),
      );
    case 'dust':
      return join(
        sunken(subject),
        sliding('M-25 11h50M-17 27h34', 'M-20 19h42', TONES.sand, 4, dotted(8)),
      );
  }
}
