import { mix } from '../../../core/color.ts';
import { d, join, path } from '../../../core/svg.ts';
import { times } from '../../kit/random.ts';
import { type IconContext, type IconStyle, solid } from '../../press/icon/parts.ts';
import { polar, ROUND, stroke } from '../../press/paths.ts';

const RAYS = 16;

function sun(icon: IconContext): string {
  const { warm, gold } = icon.pigments;
  const corners = times(RAYS * 2, (index) => {
    const radius = index % 2 ? 16 : index % 4 ? 25 : 30;
    const [x, y] = polar(radius, (index * 180) / RAYS);
    return d`${index ? 'L' : 'M'}${x} ${y}`;
  });
  return join(
    solid(icon, [corners, 'z'], warm, 1),
    solid(icon, 'M-14 0a14 14 0 1 0 0-.1z', gold),
    path('M10.5-2A11 11 0 0 1-2 10.5M7 1a8 8 0 0 1-6 6', { ...stroke(warm, 1.2), ...ROUND }),
  );
}

function moon(icon: IconContext): string {
  const { gold, paper, ink } = icon.pigments;
  return join(
    solid(icon, 'M5-25A25 25 0 1 0 23 11 22 22 0 0 1 5-25z', mix(gold, paper, 0.45), 2),
    path('M-22-4h5m-5 4h5m-5 4h6m-5 4h7m-5 4h9m-6 4h12m-6 4H6', { ...stroke(ink, 1.1), ...ROUND }),
  );
}

/** Round heaped clouds shaded by level lines, a spiked sun, and straight ground. */
export const ICON_STYLE: IconStyle = {
  heap: {
    outline:
      'M-21 0a7 7 0 0 1-1-14 8 8 0 0 1 10-7 11 11 0 0 1 21-3 8 8 0 0 1 11 9A7.5 7.5 0 0 1 21 0z',
    folds: 'M-12-21q4 1 5 5M9-24q-3 2-3 5m14 4q-4-1-7 2',
    shading: 'M-23-2.5h47M-24-5h6m3 0h40M-10-7.5h35M0-10h24M11-12.5h5M1-15h5m-3-2.5h2',
  },
  bank: {
    outline:
      'M-22 0a6.5 6.5 0 0 1-1-13 8 8 0 0 1 11-6 10 10 0 0 1 17-2 8 8 0 0 1 13 6q4-1 6 2A6.5 6.5 0 0 1 22 0z',
    folds: 'M-12-19q3 1 4 4M5-21q-2 2-2 4M-23-13q4-1 6 2',
    shading: 'M-24-2.5h48M-25-5h8m3 0h40M-10-7.5h36M1-10h23M9-12.5h8',
  },
  sun,
  moon,
  level: (from, to, y) => d`M${from} ${y}H${to}`,
};
