import type { Candidate } from './candidates.ts';
import states from './states.json' with { type: 'json' };

/** Postal abbreviations, by country. */
const STATES: Readonly<Record<string, Readonly<Record<string, string>>>> = states;

/** What people write for a country besides its ISO code and its name in `Intl`. */
const COUNTRY_ALIASES = new Map([
  ['uk', 'GB'],
  ['greatbritain', 'GB'],
  ['usa', 'US'],
  ['unitedstatesofamerica', 'US'],
  ['uae', 'AE'],
  ['czechrepublic', 'CZ'],
  ['turkey', 'TR'],
  ['korea', 'KR'],
  ['holland', 'NL'],
  ['ivorycoast', 'CI'],
]);

/** Letters and digits alone, so that "Québec", "quebec" and "U.S." need no exact spelling. */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\band\b|[^\p{L}\p{N}]/gu, '');
}

function countryName(code: string, language: string): string | undefined {
  if (!/^[A-Z]{2}$/.test(code)) return undefined;
  return new Intl.DisplayNames([language, 'en'], { type: 'region', fallback: 'none' }).of(code);
}

/** The ISO code that a region stands for beyond doubt: "CA" may be Canada or California. */
export function countryOf(region: string, language: string): string | undefined {
  const alias = COUNTRY_ALIASES.get(fold(region));
  if (alias) return alias;
  const code = fold(region).toUpperCase();
  const isState = Object.values(STATES).some((country) => Object.hasOwn(country, code));
  return !isState && countryName(code, language) ? code : undefined;
}

/** Whether `region` is the candidate's country, state or county, by name or abbreviation. */
export function liesIn(candidate: Candidate, region: string, language: string): boolean {
  const { countryCode = '' } = candidate;
  const wanted = fold(region);
  const state = STATES[countryCode]?.[wanted.toUpperCase()];
  const regions = candidate.regions.map(fold);
  if (regions.includes(wanted) || (state && regions.includes(fold(state)))) return true;
  if (COUNTRY_ALIASES.get(wanted) === countryCode) return true;

  const names = [countryCode, countryName(countryCode, 'en'), countryName(countryCode, language)];
  return names.some((name) => name && fold(name) === wanted);
}
