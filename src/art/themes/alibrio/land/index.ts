/** The land under the weather. Its house stands at x = 0, and its foot is y = 300. */
import { join } from '../../../../core/svg.ts';
import type { Landscape, Scenery, Season } from '../../../../core/scenery.ts';
import type { Setting } from '../scene/setting.ts';
import { cityBackground, cityForeground } from './city.ts';
import { desertBackground, desertForeground } from './desert.ts';
import { lakeBackground, lakeForeground } from './lake.ts';
import { life } from './life.ts';
import { type Site, siteOf } from './site.ts';
import { tropicalBackground, tropicalForeground } from './tropical.ts';

type Draw = (site: Site) => string;

const LANDS: Readonly<Record<Landscape, { background: Draw; foreground: Draw }>> = {
  lake: { background: lakeBackground, foreground: lakeForeground },
  city: { background: cityBackground, foreground: cityForeground },
  tropical: { background: tropicalBackground, foreground: tropicalForeground },
  desert: { background: desertBackground, foreground: desertForeground },
};

const COLDER_SEASONS: readonly Season[] = ['autumn', 'snowless-winter', 'winter'];

/** All but the default. The tropics and the desert look the same all year. */
export const SCENERIES: readonly Scenery[] = [
  ...COLDER_SEASONS.map((season): Scenery => ({ landscape: 'lake', season })),
  { landscape: 'city', season: 'summer' },
  ...COLDER_SEASONS.map((season): Scenery => ({ landscape: 'city', season })),
  { landscape: 'tropical', season: 'summer' },
  { landscape: 'tropical', season: 'summer', skyline: true },
  { landscape: 'desert', season: 'summer' },
  { landscape: 'desert', season: 'summer', skyline: true },
];

/** Two layers, since fog and near rain stand between them. */
export function land(setting: Setting): { background: string; foreground: string } {
  const layer = (draw: Draw): string =>
    setting.layers.scenery((scenery) => draw(siteOf(setting, scenery)));
  return {
    background: layer((site) => join(LANDS[site.landscape].background(site), life(site))),
    foreground: layer((site) => LANDS[site.landscape].foreground(site)),
  };
}
