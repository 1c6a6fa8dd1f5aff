import { mix } from '../../../../core/color.ts';
import { el, group, join } from '../../../../core/svg.ts';
import { copy, line, shape } from '../paint.ts';
import type { Place } from '../paint.ts';
import { iceIn, isIcy, snowIn } from '../scene/setting.ts';
import { lampGlow, windowColor } from './lamps.ts';
import type { Site } from './site.ts';

/** Each house is 22 wide and stands at the origin. Its walls take the fill of their copy. */
const WALLS = 'M0 0v-30h22V0z';
const ROOF = 'M-1-30l4-8h3v-4h3v4h10l4 8z';
const EAVES = 'M0-29.5h22';
const WINDOWS = 'M4-26h5v7H4zm9 0h5v7h-5zm0 12h5v7h-5z';
const DOOR = 'M4 0v-11a2.5 2.5 0 0 1 5 0V0z';
const ICICLES = `M0-30${'l2 6 2-6 1 3 2-3'.repeat(3)}`;

const TERRACE: readonly (readonly [Place, string])[] = [
  [[-44, 271, 0.95], '#ffd27a'],
  [[25, 271], '#8fd0cf'],
  [[-23, 271, 1.15], '#ee6a4d'],
  [[2, 271, 1.05], '#ffe9cf'],
];

/** A row of four town houses. */
export function terrace(site: Site, roofColor: string): string {
  const { lit, wintry, ground } = site;
  const roof = ground === 'glaze' ? iceIn(site) : lit(roofColor);
  const house = group(
    { id: 'house' },
    el('path', { d: WALLS }),
    shape(ROOF, wintry ? snowIn(site) : roof),
    line(EAVES, lit('#4a3350'), 1.2),
    shape(DOOR, lit('#4a3350')),
    shape(WINDOWS, windowColor(site)),
    isIcy(ground) && shape(ICICLES, iceIn(site)),
  );
  return join(
    el('defs', {}, house),
    TERRACE.map(([place, paint]) => copy('house', place, { fill: mix(lit(paint), paint, 0.12) })),
    lampGlow(site, [0, 270], [60, 18]),
  );
}
