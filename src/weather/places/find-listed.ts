import type { NamedPlace } from './candidates.ts';
import { foldName } from './fold.ts';
import type { Reading } from './readings.ts';
import type { Town, TownMatch, Towns } from './towns.ts';

const MOST_SUGGESTIONS = 3;
const LEAST_CITY_POPULATION = 100_000;

function liesWithin(towns: Towns, town: Town, { within }: Reading, language: string): boolean {
  const whereabouts = { country: town.country, regions: [town.region, town.county] };
  return within.every((words) => towns.regions().contain(words, whereabouts, language));
}

/** The listed towns that fit a reading, highest rank first. */
export function matchListed(towns: Towns, reading: Reading, language: string): TownMatch[] {
  return towns.named(reading.name).filter(({ town }) => liesWithin(towns, town, reading, language));
}

/**
 * The list's names have no language. Its main ones are mostly English, so a reader of another
 * language gets the name that was asked for, unless that is an abbreviation such as NYC.
 */
export function describeListed({ town, alternate }: TownMatch, language: string): NamedPlace {
  const { lat, lon, region, country } = town;
  const isProperName = alternate && !/^([A-Z]+|[^\p{Lu}\p{Lo}]+)$/u.test(alternate);
  const name = language !== 'en' && isProperName ? alternate : town.name;
  return { lat, lon, name, region, country };
}

/** Whether the name that matched is the main one or a form of it, as Odessa is of Odesa. */
function isOwnName({ town, alternate = town.name }: TownMatch): boolean {
  const simplify = (name: string): string => foldName(name).replace(/(.)\1/gu, '$1');
  return simplify(town.name).startsWith(simplify(alternate));
}

/** A city keeps its own name, though Chattogram was once Islamabad and Delhi is also Dili. */
export function chooseListed(matches: TownMatch[]): TownMatch | undefined {
  const hasCity = matches.some(
    ({ town, alternate }) => !alternate && town.population >= LEAST_CITY_POPULATION,
  );
  return hasCity ? matches.find(isOwnName) : matches[0];
}

/** The place by the list alone. */
export function findListed(
  towns: Towns,
  readings: Reading[],
  language: string,
): NamedPlace | undefined {
  for (const reading of readings) {
    const match = chooseListed(matchListed(towns, reading, language));
    if (match) return describeListed(match, language);
  }
  return undefined;
}

/** What may have been meant, each written so that it can be sent as `place`. */
export function suggestListed(towns: Towns, readings: Reading[], language: string): string[] {
  const similar = readings.flatMap((reading) =>
    towns.resembling(reading.name).map((town) => ({ town, reading })),
  );
  const fitting = similar.filter(({ town, reading }) => liesWithin(towns, town, reading, language));
  const names = (fitting.length > 0 ? fitting : similar).map(({ town }) =>
    [town.name, town.region, town.country].filter(Boolean).join(', '),
  );
  return [...new Set(names)].slice(0, MOST_SUGGESTIONS);
}
