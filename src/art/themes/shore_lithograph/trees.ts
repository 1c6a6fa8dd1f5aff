import { mix } from '../../../core/color.ts';
import { join, path, type Point } from '../../../core/svg.ts';
import { placement } from '../../press/layers.ts';
import { fillAndStroke, ROUND, stroke } from '../../press/paths.ts';
import type { SeasonContext } from '../../press/seasons.ts';

/** Behind the cottage, and inland where only a wide plate shows them. */
const PLACES: readonly (readonly [...Point, scale: number])[] = [
  [2, 226, 1.05],
  [128, 206, 0.9],
  [186, 200, 1.2],
];

/** A thorn that the sea wind has bent inland. It stands on the origin. */
const TRUNK = 'M-6 0q5-14 2-26l-9-16 11 12 3-24 3 22 20-16L5-25Q3-12 7 0z';
const CROWN =
  'M-14-34q-14-3-8-15-3-13 11-14 5-13 19-8 12-7 20 4 14-1 14 11 12 8 1 16-4 10-17 6-10 7-19 0-12 6-21 0z';
const FOLIAGE_SHADE =
  'M-16-38q14-2 20-8 12 4 20-6 12 2 22-2 6 9-3 14-4 10-17 6-10 7-19 0-12 6-23-4z';
const TWIGS =
  'M-13-42l-7-12m7 12 2-20m12 8-5-16m5 16 10-19m-8 31 17-25m4 19 8-18m-8 18 21-8m-29 14 24 2m-7-12 6-10';

function leafColor({ season, palette }: SeasonContext): string {
  const { gold, warm, deep, shown } = palette;
  return shown(
    season === 'autumn' ? mix(gold, warm, 0.5) : mix(mix(gold, deep, 0.55), '#3d6b3a', 0.5),
  );
}

function tree(scene: SeasonContext): string {
  const { season, palette, atmosphere, defs } = scene;
  const { ink, white } = palette;
  const trunk = path(TRUNK, { fill: ink });
  // Snow on summer leaves would look wrong, so any snow finds the tree bare.
  if (atmosphere.snow > 0 || season === 'snowless-winter') {
    const twigs = (color: string, rise: number): string =>
      defs.use('twigs', () => path(TWIGS, ROUND), { y: -rise, ...stroke(color, 1.8) });
    return join(atmosphere.snow > 0 && twigs(white, 2), twigs(ink, 0), trunk);
  }
  return join(
    path(CROWN, fillAndStroke(leafColor(scene), ink, 1)),
    path(FOLIAGE_SHADE, { fill: defs.hatch(ink, 1.3, -40) }),
    trunk,
  );
}

/** Green in summer, russet in autumn and bare in winter. */
export function trees(scene: SeasonContext): string {
  return join(
    PLACES.map(([x, y, scale]) =>
      scene.defs.use('tree', () => tree(scene), { transform: placement(x, y, scale) }),
    ),
  );
}
