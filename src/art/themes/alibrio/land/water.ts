import { mix } from '../../../../core/color.ts';
import { d, el, group, join } from '../../../../core/svg.ts';
import type { Child } from '../../../../core/svg.ts';
import { WHITE, downward, faint, line, shape, url } from '../paint.ts';
import type { Site } from './site.ts';

/** Where the far shore meets the water. */
export const WATERLINE = 257;

/** The foreground hides its right end. */
export const WATER = `M-9999 ${WATERLINE}H0V300H-9999z`;

const MIRRORED = d`matrix(1 0 0 -1 0 ${WATERLINE * 2})`;
const RIPPLES = 'M-262 268h40m8 0h9m-66 8h22m70-15h34m-290 9h50m-190 8h40';
const CRACKS = 'M-470 268l50 4 22-5 40 8m60-9 34 5 30-6 26 4m-56 2-12 8';

function ice({ lit, sky, night }: Site): string {
  return join(
    downward('water', [0, lit('#f0f7ff', 0.2), 0.8], [1, mix(lit('#a9d6f5'), sky.middle, 0.3)]),
    shape(WATER, url('water')),
    line(CRACKS, WHITE, 0.8, faint(night ? 0.3 : 0.9)),
  );
}

function openWater({ sky, night }: Site): string {
  const [far, near] = night ? [sky.glow, sky.middle] : [mix(sky.horizon, sky.middle, 0.6), sky.top];
  return join(
    downward('water', [0, far, 0.55], [1, near, 0.95]),
    shape(WATER, url('water')),
    line(RIPPLES, WHITE, 1, faint(night ? 0.22 : 0.6)),
  );
}

/** The far shore and its image in the water, which is frozen in winter. */
export function shoreAndWater(site: Site, ...shore: Child[]): string {
  return join(
    group({ id: 'shore' }, shore),
    el('use', { href: '#shore', transform: MIRRORED }),
    site.season === 'winter' ? ice(site) : openWater(site),
  );
}
