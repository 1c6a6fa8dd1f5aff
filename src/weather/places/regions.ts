import { foldRegion } from './fold.ts';
import states from './states.json' with { type: 'json' };

/** By country: a state's postal abbreviation or local name, and its name in GeoNames. */
const STATES: Readonly<Record<string, Readonly<Record<string, string>>>> = states;

/** What a place lies in. */
export interface Whereabouts {
  /** The two-letter code. */
  country: string | undefined;
  /** The names of its state, county and so on. */
  regions: (string | undefined)[];
}

export interface Regions {
  /** Whether the words, such as "Texas USA", all name countries and states, wherever they are. */
  areKnown(words: string[]): boolean;
  /** Whether the words all name the place's country, state or county, in full or abbreviated. */
  contain(words: string[], place: Whereabouts, language: string): boolean;
  /** The country that the words stand for beyond doubt: "CA" may be Canada or California. */
  countryOf(words: string[]): string | undefined;
}

/** Whether the words fall into runs that each pass `isName`, as "New York" and "USA" do. */
function splitsIntoNames(words: string[], isName: (key: string) => boolean): boolean {
  const ends = [0];
  for (let end = 1; end <= words.length; end += 1) {
    const endsName = (start: number): boolean =>
      isName(foldRegion(words.slice(start, end).join(' ')));
    if (ends.some(endsName)) ends.push(end);
  }
  return ends.includes(words.length);
}

function translateCountry(code: string, language: string): string {
  if (!/^[A-Z]{2}$/.test(code)) return code;
  return new Intl.DisplayNames([language, 'en'], { type: 'region' }).of(code) ?? code;
}

/** `countries` has each country's folded names, and `regionNames` those of all states. */
export function createRegions(countries: Record<string, string[]>, regionNames: string[]): Regions {
  const countriesByName = new Map<string, string[]>();
  for (const [code, names] of Object.entries(countries)) {
    for (const name of names) {
      countriesByName.set(name, [...(countriesByName.get(name) ?? []), code]);
    }
  }

  const statesByAlias = new Map<string, string>();
  const knownRegions = new Set(regionNames);
  for (const [country, aliases] of Object.entries(STATES)) {
    for (const [alias, state] of Object.entries(aliases)) {
      statesByAlias.set(`${country}:${foldRegion(alias)}`, foldRegion(state));
      knownRegions.add(foldRegion(alias));
    }
  }

  return {
    areKnown: (words) =>
      splitsIntoNames(words, (key) => countriesByName.has(key) || knownRegions.has(key)),

    contain(words, { country = '', regions }, language) {
      const names = new Set(regions.flatMap((region) => (region && foldRegion(region)) || []));
      const isOwn = (key: string): boolean =>
        names.has(key) ||
        names.has(statesByAlias.get(`${country}:${key}`) ?? '') ||
        (countriesByName.get(key)?.includes(country) ?? false);
      if (splitsIntoNames(words, isOwn)) return true;
      if (language === 'en') return false;
      // The list names countries in many languages, but `lang` may be any.
      names.add(foldRegion(translateCountry(country, language)));
      return splitsIntoNames(words, isOwn);
    },

    countryOf(words) {
      const key = foldRegion(words.join(' '));
      const [country, another] = countriesByName.get(key) ?? [];
      return another || knownRegions.has(key) ? undefined : country;
    },
  };
}
