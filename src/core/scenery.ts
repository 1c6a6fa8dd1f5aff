/** What a picture shows besides its weather: the land, the time of year and the moon. */

export const LANDSCAPES = ['lake', 'city', 'tropical', 'desert'] as const;
export type Landscape = (typeof LANDSCAPES)[number];

/** The seasons that a request can name. `winter` lies under snow. */
export const SEASONS = ['summer', 'autumn', 'winter'] as const;

/** Only a place's own weather gives `snowless-winter`: bare trees on open ground. */
export type Season = (typeof SEASONS)[number] | 'snowless-winter';

export interface Scenery {
  landscape: Landscape;
  season: Season;
  /** A big city's towers stand behind a `tropical` or `desert` landscape. */
  skyline?: boolean;
}

export const DEFAULT_SCENERY: Scenery = { landscape: 'lake', season: 'summer' };

/** How many phases of the moon are drawn. */
export const MOON_PHASES = 16;

export interface Moon {
  /** A whole number under `MOON_PHASES`: 0 is new, 4 the first quarter and 8 full. */
  phase: number;
  /** Seen from south of the equator, and so upside down. */
  southern: boolean;
}

/** What is left out is as in `DEFAULT_SCENERY`, under the theme's usual crescent. */
export interface Surroundings extends Partial<Scenery> {
  moon?: Moon;
}

export function sceneryName({ landscape, season, skyline }: Scenery): string {
  return `${landscape}-${season}${skyline ? '-skyline' : ''}`;
}

export const EVERY_SCENERY: readonly Scenery[] = LANDSCAPES.flatMap((landscape) =>
  [...SEASONS, 'snowless-winter' as const].flatMap((season) => [
    { landscape, season },
    { landscape, season, skyline: true },
  ]),
);

const NEXT_BEST_SEASON: Readonly<Record<Season, Season>> = {
  summer: 'summer',
  autumn: 'summer',
  'snowless-winter': 'autumn',
  winter: 'summer',
};

/** The nearest to the wanted scenery among those that a theme draws. The landscape counts first. */
export function nearestScenery(wanted: Surroundings, isDrawn: (one: Scenery) => boolean): Scenery {
  const { landscape = DEFAULT_SCENERY.landscape, season = DEFAULT_SCENERY.season } = wanted;
  const seasons = [season, NEXT_BEST_SEASON[season], DEFAULT_SCENERY.season];
  const candidates = [landscape, DEFAULT_SCENERY.landscape].flatMap((land) =>
    seasons.flatMap((time): Scenery[] => {
      const plain = { landscape: land, season: time };
      return wanted.skyline ? [{ ...plain, skyline: true }, plain] : [plain];
    }),
  );
  return candidates.find(isDrawn) ?? DEFAULT_SCENERY;
}

/** Turns the markup of a moon, drawn about the origin, for the hemisphere that sees it. */
export function turnMoon(markup: string, { southern }: Moon): string {
  return southern ? `<g transform="rotate(180)">${markup}</g>` : markup;
}
