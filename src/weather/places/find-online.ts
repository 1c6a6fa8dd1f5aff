// Weighs the online geocoder's results against the list. The geocoder matches, by prefix, a place's
// main name, its postcodes and its name in the asked language. The list knows every name of a town,
// but not in which language.
import type { Candidate, NamedPlace } from './candidates.ts';
import { distanceKm } from './distance.ts';
import { chooseListed, describeListed, matchListed } from './find-listed.ts';
import { foldName } from './fold.ts';
import { languagesOf } from './languages.ts';
import type { Reading } from './readings.ts';
import type { Town, TownMatch, Towns } from './towns.ts';

/** GeoNames moves a town's centre now and then, and the list is older than the geocoder's data. */
const SAME_PLACE_KM = 2;
/** Each listed town that is weighed against an exact match may cost calls. */
const MOST_CHALLENGERS = 2;

export type Search = (name: string, language: string, country?: string) => Promise<Candidate[]>;

export interface OnlineSources {
  towns: Towns;
  /** Remembers its answers, so that asking twice costs one call. */
  search: Search;
  language: string;
}

/** `isExact` is false when the name is only the start of the place's own. */
interface Choice {
  place: NamedPlace;
  isExact: boolean;
}

type Identity = NamedPlace & { id: number | undefined };

function findTown(candidates: Candidate[], town: Identity): Candidate | undefined {
  return (
    candidates.find(({ id }) => id !== undefined && id === town.id) ??
    candidates.find(({ place }) => distanceKm(place, town) < SAME_PLACE_KM)
  );
}

function hasPostcode({ postcodes }: Candidate, postcode: string): boolean {
  // "78701-1234" lies within 78701.
  return postcodes.some((known) => foldName(postcode).startsWith(foldName(known)));
}

function hasName(candidate: Candidate, name: string): boolean {
  const names = [candidate.place.name, ...candidate.postcodes];
  return names.some((known) => foldName(known) === foldName(name));
}

/** Whether a region is written just as it was asked for: Socorro County is not any Socorro. */
function hasRegion({ regions }: Candidate, { within }: Reading): boolean {
  const asked = within.map((words) => foldName(words.join(' ')));
  return regions.some((region) => asked.includes(foldName(region)));
}

/** The geocoder's results for a reading, in a language, that lie where the reading says. */
async function searchWithin(
  sources: OnlineSources,
  reading: Reading,
  language: string,
): Promise<{ all: Candidate[]; fitting: Candidate[] }> {
  const regions = sources.towns.regions();
  const fits = (candidate: Candidate): boolean => {
    const whereabouts = { country: candidate.place.country, regions: candidate.regions };
    return reading.within.every((words) => regions.contain(words, whereabouts, sources.language));
  };
  const country = regions.countryOf(reading.within.at(-1) ?? []);
  let all = await sources.search(reading.name, language, country);
  // A county may have a country's name, as Norfolk has.
  if (country && !all.some(fits)) all = await sources.search(reading.name, language);

  const fitting = all.filter(fits);
  const literal = fitting.filter((candidate) => hasRegion(candidate, reading));
  return { all, fitting: [...new Set([...literal, ...fitting])] };
}

/** A place as the geocoder names it in a language. */
async function translate(
  search: Search,
  town: Identity,
  language: string,
): Promise<NamedPlace | undefined> {
  return findTown(await search(town.name, language, town.country), town)?.place;
}

/** Whether `name` is the town's in the reader's language or in its own country, romanised or not. */
async function isCurrentName(
  { search, language }: OnlineSources,
  town: Town,
  name: string,
): Promise<boolean> {
  const { default: romanise } = await import('any-ascii');
  const languages = [...new Set([language, ...languagesOf(town.country)])];
  const places = await Promise.all(languages.map((each) => translate(search, town, each)));
  const names = places.flatMap((place) => (place ? [place.name, romanise(place.name)] : []));
  return names.some((known) => foldName(known) === foldName(name));
}

/** Whether accents or apostrophes that were typed rule a town out: Jin'an is not Jinan. */
function lacksMarks(town: Town, typed: string): boolean {
  const listMarks = (name: string): string[] =>
    name
      .normalize('NFD')
      .replace(/[’ʼ]/g, "'")
      .match(/[\p{M}']/gu) ?? [];
  const own = listMarks(town.name);
  return listMarks(typed).some((mark) => !own.includes(mark));
}

/** The listed town that was meant rather than the geocoder's best result, if there is one. */
async function findChallenger(
  sources: OnlineSources,
  reading: Reading,
  results: Candidate[],
): Promise<TownMatch | undefined> {
  const listed = matchListed(sources.towns, reading, sources.language);
  const [best] = results;
  if (!best) return chooseListed(listed);

  const bestListed = listed.find(({ town }) => findTown([best], town));
  const toBeat = bestListed?.rank ?? best.population;
  const hasExactResult = results.some((result) => hasName(result, reading.name));
  for (const match of listed.filter(({ rank }) => rank > toBeat).slice(0, MOST_CHALLENGERS)) {
    if (!hasExactResult && !bestListed) return match;
    if (match.alternate) {
      if (await isCurrentName(sources, match.town, reading.name)) return match;
    } else if (!findTown(results, match.town) && !lacksMarks(match.town, reading.name)) {
      // Among namesakes that the geocoder has seen its order stands: it also weighs capitals.
      return match;
    }
  }
  return undefined;
}

/** A state is often written in its own language, as in "München, Bayern". */
async function searchInOwnLanguage(sources: OnlineSources, reading: Reading): Promise<Candidate[]> {
  const [namesake] = reading.within.length > 0 ? sources.towns.named(reading.name) : [];
  const [language] = namesake ? languagesOf(namesake.town.country) : [];
  return language ? (await searchWithin(sources, reading, language)).fitting : [];
}

async function choose(sources: OnlineSources, reading: Reading): Promise<Choice | undefined> {
  const { search, language } = sources;
  const { name, postcode } = reading;
  // English decides which place it is, so that `lang` changes only the words.
  const [english, translated] = await Promise.all([
    searchWithin(sources, reading, 'en'),
    searchWithin(sources, reading, language),
  ]);
  const isNamed = (result: Candidate): boolean => hasName(result, name);
  const onlyTranslated = english.fitting.some(isNamed) ? [] : translated.fitting.filter(isNamed);
  const results = [...onlyTranslated, ...english.fitting, ...translated.fitting];

  const byPostcode = postcode ? results.find((result) => hasPostcode(result, postcode)) : undefined;
  const listed = byPostcode ? undefined : await findChallenger(sources, reading, results);
  const label = async (town: Identity): Promise<NamedPlace | undefined> =>
    findTown(translated.all, town)?.place ?? (await translate(search, town, language));
  if (listed) {
    const place = await label(listed.town);
    return { place: place ?? describeListed(listed, language), isExact: true };
  }

  const chosen = byPostcode ?? results[0] ?? (await searchInOwnLanguage(sources, reading))[0];
  if (!chosen) return undefined;
  const isListed = sources.towns.named(name).some(({ town }) => findTown([chosen], town));
  const place = await label({ ...chosen.place, id: chosen.id });
  return { place: place ?? chosen.place, isExact: isListed || isNamed(chosen) };
}

/** The first reading that names a place exactly, or else the first that starts a place's name. */
export async function findOnline(
  sources: OnlineSources,
  readings: Reading[],
): Promise<NamedPlace | undefined> {
  let inexact: NamedPlace | undefined;
  for (const reading of readings) {
    const choice = await choose(sources, reading);
    if (choice?.isExact) return choice.place;
    inexact ??= choice?.place;
  }
  return inexact;
}
