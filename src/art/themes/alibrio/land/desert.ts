/** Mesas beyond a field of dunes, and a flat-roofed house among date palms. */
import { mix } from '../../../../core/color.ts';
import { el, group, join } from '../../../../core/svg.ts';
import { at, copy, downward, faint, line, oval, shape, stamp, url } from '../paint.ts';
import type { Place } from '../paint.ts';
import { iceIn, isIcy, snowIn } from '../scene/setting.ts';
import { lampGlow, windowColor } from './lamps.ts';
import { bank } from './meadow.ts';
import { palms } from './palms.ts';
import type { Site } from './site.ts';
import { blocks, towers } from './skyline.ts';
import { surface } from './surface.ts';

const WEST_CLIFF = 'M-100 0l44-24 5-26 6-4';
const MESA = `${WEST_CLIFF}h20l3-6h38l5 5 4 27 14 4 3-20h9l4 22L104 0z`;
const SHADED_CLIFF = `${WEST_CLIFF}h14l-3 28 8 6L-44 0z`;
const STRATA = 'M-51-44h72M-53-34h76';
// prettier-ignore
const MESAS: readonly Place[] = [[-900, 254, 0.5], [-570, 254, 0.55], [-290, 254, 0.5], [-170, 254, 0.32], [220, 254, 0.8]];

function mesas(site: Site): string {
  const { lit, air, sky, peakScale } = site;
  const shadow = lit('#7d2f45', 0.5);
  const mesa = group(
    { id: 'mesa' },
    shape(MESA, url('rock')),
    shape(SHADED_CLIFF, shadow, 0.3),
    line(STRATA, shadow, 1.4, faint(0.18)),
  );
  return join(
    downward(
      'rock',
      [0.2, gleaming(site, '#e0683c', 0.4)],
      [1, mix(lit('#e8905a', 0.7), mix(air, sky.horizon, 0.6), 0.6)],
    ),
    el('defs', {}, mesa),
    MESAS.map((place) => copy('mesa', place)),
    copy('mesa', [48, 254, 1.1 * peakScale]),
  );
}

const LEE_SIDE = 'M-110 0Q-40-6 0-28';
const DUNE = `${LEE_SIDE}Q70-22 170 0z`;
const SHADED_SIDE = `${LEE_SIDE}c-12 12 22 14-8 28z`;
/** From the horizon forwards. */
// prettier-ignore
const DUNES: readonly Place[] = [
  [-1000, 260, 0.8], [-690, 260, 0.7], [-420, 260, 0.7], [-120, 260, 0.6], [110, 262, 0.8],
  [-820, 284, 1.3], [-530, 282, 1.2], [-230, 276, 1.1], [-340, 298, 1.2],
];

/** Sand gleams under the night sky, where grass goes dark. */
function gleaming({ lit, night }: Site, color: string, distance = 0): string {
  return mix(lit(color, distance), '#d9b3c9', night ? 0.2 : 0);
}

function dunes(site: Site): string {
  const { lit, terrain, ground } = site;
  const [light, deep] = terrain.meadow;
  const dune = group(
    { id: 'dune' },
    shape(DUNE, url('dune-light')),
    shape(SHADED_SIDE, url('dune-shade')),
  );
  const floor = lit(mix(light, deep, 0.55), 0.15);
  const shade = lit(ground === 'sand' ? '#c4643a' : terrain.bank, 0.15);
  return join(
    shape('M-9999 253H9999v47H-9999z', floor),
    downward('dune-light', [0, gleaming(site, light, 0.1)], [1, floor]),
    downward('dune-shade', [0, shade], [1, floor]),
    el('defs', {}, dune),
    DUNES.map((place) => copy('dune', place)),
  );
}

export function desertBackground(site: Site): string {
  const town = site.skyline && blocks(site, [-240, 60]) + towers(site, [4, 255]);
  return join(town || mesas(site), dunes(site));
}

const YARD = 'M-250 300C-160 292-130 264-24 261S120 272 240 268t400 0H9999v32z';

const WALLS = 'M-28 0v-34h27v13h31V0z';
const WING = 'M-1 0v-21h31V0z';
const PARAPETS = 'M-28-34h27M0-21h30';
const BEAM_ENDS = 'M-23-29h0m6 0h0m6 0h0m6 0h0';
const DOOR = 'M-19 0v-10a5 5 0 0 1 10 0V0z';
const WINDOWS =
  stamp('v-5a3 3 0 0 1 6 0v5z', [
    [6, -7],
    [18, -7],
  ]) + 'M-17-24h6v5h-6z';
const ICICLES = `M0-20${'l2 7 2-7 2 4 2-4h2'.repeat(3)}`;

function adobeHouse(site: Site): string {
  const { lit, wintry, ground } = site;
  const plaster = wintry ? '#e89a66' : '#fff3dc';
  const wall = mix(lit(plaster), plaster, 0.15);
  const coping = ground === 'glaze' ? iceIn(site) : lit('#c4643a');
  return at(
    [-4, 272, 1.1],
    oval([-6, 0], [40, 3], '#5c2a1e', 0.18),
    shape(WALLS, wall),
    shape(WING, mix(wall, lit('#b8623f'), 0.28)),
    line(PARAPETS, wintry ? snowIn(site) : coping, wintry ? 4 : 2.2),
    line(BEAM_ENDS, lit('#7a4632'), 1.8),
    shape(DOOR, lit('#1596a8')),
    lampGlow(site, [12, -3]),
    shape(WINDOWS, windowColor(site)),
    isIcy(ground) && shape(ICICLES, iceIn(site)),
  );
}

// prettier-ignore
const PALMS: readonly Place[] = [[-56, 272], [50, 273, -0.85], [88, 291, 1.45], [190, 290, -1.1]];
const AGAVE = 'l-11-7 8 2-4-9 6 7 1-11 2 11 6-7-4 9 8-2z';
// prettier-ignore
const AGAVES = stamp(AGAVE, [[-78, 275], [62, 282], [-330, 292], [-630, 292]]);

export function desertForeground(site: Site): string {
  const { lit, terrain } = site;
  const [top, foot] = terrain.meadow;
  return join(
    downward('meadow', [0, gleaming(site, top)], [1, lit(foot)]),
    shape(YARD, url('meadow')),
    adobeHouse(site),
    surface(site),
    bank(site),
    palms(site, 'date', PALMS),
    shape(AGAVES, url('leaves')),
  );
}
