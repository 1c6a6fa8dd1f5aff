/** A skyline and a bridge across a river, seen from a terrace of houses on the quay. */
import { mix } from '../../../../core/color.ts';
import { join } from '../../../../core/svg.ts';
import { WHITE, dotted, downward, line, shape, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { LAMPLIGHT } from './lamps.ts';
import type { Site } from './site.ts';
import { blocks, towers } from './skyline.ts';
import { surface } from './surface.ts';
import { terrace } from './terrace.ts';
import { broadleaves } from './trees.ts';
import { WATERLINE, shoreAndWater } from './water.ts';

const SLATE = '#44507d';

const DISTRICTS = [-1340, -1080, -820, -560, -190, 70];

const CABLES = 'M-420 248q40-4 70-26 55 44 110 0 30 22 70 26';
const DECK_AND_PYLONS = 'M-440 249h290M-350 256v-36m110 0v36';
const HANGERS =
  'M-378 249v-10m14 10v-17m28 0v17m14 0v-10m14 10v-6m26 0v6m14 0v-10m14 10v-17m28 0v17m14 0v-10';

function bridge({ lit, night }: Site): string {
  const steel = lit('#34508f', 0.3);
  return join(
    line(CABLES + HANGERS, steel, 0.8),
    line(DECK_AND_PYLONS, steel, 2.6),
    night && line(CABLES, LAMPLIGHT, 1.6, dotted(8)),
  );
}

export function cityBackground(site: Site): string {
  return shoreAndWater(
    site,
    blocks(site, DISTRICTS),
    towers(site, [8, WATERLINE - 2]),
    bridge(site),
  );
}

const QUAY = 'M-230 300l70-31H9999v31z';
/** The edge of the quay, the street before the houses and a path across the park. */
const PAVING = 'M-238 300l76-33H9999v7H8c-8 8-40 8-46 26h-28c8-16 46-18 58-26H-158l-60 26z';
const RAILING = 'M-160 262H-50';
const LAMP_POSTS = 'M-142 268v-22m52 22v-22';
const LAMPS = 'M-142 245h0m52 0h0';

function quay(site: Site): string {
  const { lit, terrain, night, wintry } = site;
  const [top, foot] = terrain.meadow;
  const iron = lit('#33405f');
  return join(
    downward('meadow', [0, lit(top, 0.08)], [1, lit(mix(foot, terrain.bank, 0.4))]),
    shape(QUAY, url('meadow')),
    shape(PAVING, lit(wintry ? '#c3cff2' : '#f2e6d0')),
    line(RAILING + LAMP_POSTS, iron, 1.1),
    line('M-160 264.5H-50', iron, 5, { 'stroke-dasharray': '.8 4', 'stroke-linecap': 'butt' }),
    line(LAMPS, night ? LAMPLIGHT : lit(WHITE), 4.5),
  );
}

// prettier-ignore
const STREET_TREES: readonly Place[] = [[-64, 273, 0.9], [64, 277, 0.9], [104, 294, 1.25], [190, 284, 1.1]];

export function cityForeground(site: Site): string {
  return join(quay(site), terrace(site, SLATE), surface(site), broadleaves(site, STREET_TREES));
}
