import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 64;
const SHORTEST_PART = 3;
const CHARACTERS_PER_TYPO = 3;

/** What other weather services and libraries call our fields, without underscores. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  high: 'max maximum hi tmax tempmax maxtemp temperaturemax temperaturehigh temperature2mmax',
  low: 'min minimum lo tmin tempmin mintemp templow temperaturemin temperaturelow temperature2mmin',
  precipitation_probability: 'pop chance chanceofrain rainchance precipprob precipprobability',
  date: 'day dt time datetime',
  time: 'date dt datetime timestamp',
  code: 'wmo wmocode weathercode',
  condition: 'icon symbol symbolcode weather',
  place: 'location coordinates coords q town address lat lon lng latitude longitude',
  city: 'title label name',
  description: 'summary text',
  kind: 'type',
  theme: 'style',
  lang: 'locale',
  motion: 'animate animated animation',
  ttl_seconds: 'expires expiresin expiry lifetime',
  allowed_origins: 'origin domains sites',
  allowed_cidrs: 'cidr ip ips allowedips addresses',
  lat: 'y',
  lon: 'x',
};

function compact(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, '');
}

function sortLetters(name: string): string {
  return [...name].sort().join('');
}

/** Swapped letters count as one typo. */
function countTypos(typed: string, field: string): number {
  const edits = distance(typed, field);
  return edits === 2 && sortLetters(typed) === sortLetters(field) ? 1 : edits;
}

/** The field that an unknown one surely meant. A wrong hint is worse than none. */
export function suggestField(sent: string, fields: readonly string[]): string | undefined {
  const typed = compact(sent.slice(0, LONGEST_COMPARED));
  const synonym = fields.find((field) => OTHER_NAMES[field]?.split(' ').includes(typed));
  if (synonym) return synonym;

  const candidates = fields
    .map((field) => ({ field, name: compact(field), typos: countTypos(typed, compact(field)) }))
    .sort((one, other) => one.typos - other.typos);
  const isShortenedOrExtended = ({ name }: { name: string }): boolean =>
    typed.length >= SHORTEST_PART && (name.startsWith(typed) || typed.startsWith(name));
  const isMistyped = ({ typos }: { typos: number }): boolean =>
    typos <= Math.max(0, typed.length - 1) / CHARACTERS_PER_TYPO;
  const isLastWord = ({ field }: { field: string }): boolean => field.endsWith(`_${typed}`);

  return (
    candidates.find(isMistyped) ??
    candidates.find(isShortenedOrExtended) ??
    candidates.find(isLastWord)
  )?.field;
}

/** The sentence that ends a message about an unknown field, with its leading space, or nothing. */
export function hintAtField(sent: string, fields: readonly string[]): string {
  const field = suggestField(sent, fields);
  return field ? ` Did you mean "${field}"?` : '';
}
