/** Towers on the far shore. Their sides and heights are multiples of a window's cell. */
import { mix } from '../../../../core/color.ts';
import { el, group, join, path } from '../../../../core/svg.ts';
import type { Point } from '../../../../core/svg.ts';
import { WHITE, at, copy, downward, line, shape, url } from '../paint.ts';
import { LAMPLIGHT } from './lamps.ts';
import type { Site } from './site.ts';
import { WATERLINE } from './water.ts';

/** A row of blocks, 240 wide, that is low enough to pass under the labels. */
const BLOCKS =
  'M0 0v-10h12v-10h8v5h12v-15h12v20h8v-10h16v10h8v-15h8v-5h4v15h16v-5h12v10h8v-20h12v15h12v-10h8v15h16v-10h12v-10h8v15h12v5h12v-15h12v10h12V0z';

const TOWERS = join(
  'M-72 0v-40h16V0z',
  'M-52 0v-55h4v-5h12v5h4V0z',
  'M-24 0v-65l20-10V0z',
  'M4 0v-50h20V0z',
  'M28 0v-65h4v-15h4l3-8 1-16 1 16 3 8h4v15h4V0z',
  'M60 0v-60l8-10 8 10V0z',
  'M84 0v-50h20v15h16V0z',
);
const SHADED_SIDES =
  'M-72 0v-40h4V0zM-52 0v-55h4V0zM-24 0v-65l8-4V0zM4 0v-50h8V0zM28 0v-65h4v-15h4V0zM60 0v-60l8-10V0zM84 0v-50h8V0z';

const CELL = { width: 4, height: 5 };

/** By day every window, faintly. By night a scatter of lit ones. */
function windows({ night, lit }: Site): string {
  const tile = { id: 'windows', patternUnits: 'userSpaceOnUse' };
  if (!night)
    return el('pattern', { ...tile, ...CELL }, shape('M1 2h2v2H1z', lit(WHITE, 0.5), 0.55));
  const size = { width: CELL.width * 5, height: CELL.height * 3 };
  const light = mix(LAMPLIGHT, lit(LAMPLIGHT, 0.6), 0.1);
  const stroke = { 'stroke-linecap': 'butt' };
  return el(
    'pattern',
    { ...tile, ...size },
    line('M1 3h2m2 0h2m6 0h2M9 8h2m6 0h2M1 13h2m10 0h2', light, 2, stroke),
  );
}

/** The cluster of tall towers. It defines the windows, which any `blocks` share. */
export function towers(site: Site, foot: Point): string {
  const { lit, air, night } = site;
  const top = night ? mix(lit('#3f7fd6', 0.15), '#2c4bb0', 0.3) : lit('#1f5fc9', 0.75);
  return join(
    windows(site),
    downward('towers', [0, top], [1, mix(top, air, 0.55)]),
    at(
      [...foot, site.peakScale * 0.9],
      group({ fill: url('towers') }, path(TOWERS, { id: 'tower-outlines' })),
      el('use', { href: '#tower-outlines', fill: url('windows') }),
      shape(SHADED_SIDES, lit('#0a2070', 0.7), 0.3),
    ),
  );
}

/** Two rows of lower blocks, the farther one paler, from each of `starts`. */
export function blocks({ lit, sky }: Site, starts: readonly number[]): string {
  const near = lit('#5c86dd', 0.6);
  const row = group(
    { id: 'district' },
    copy('blocks', [-70, 0, 1.2], { fill: mix(near, sky.horizon, 0.55) }),
    group({ fill: near }, path(BLOCKS, { id: 'blocks', transform: 'scale(1 .8)' })),
    copy('blocks', [0, 0], { fill: url('windows'), 'fill-opacity': 0.6 }),
  );
  return el('defs', {}, row) + join(starts.map((x) => copy('district', [x, WATERLINE])));
}
