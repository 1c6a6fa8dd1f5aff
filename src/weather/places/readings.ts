import type { Regions } from './regions.ts';
import type { Towns } from './towns.ts';

const COMMAS = /[,،、]/;
const SEPARATORS = /[,;،、()/|]|\s[-–—]\s/;
const MOST_COMMAS_IN_NAME = 2;
/** No address is longer, and the ways to split one grow with the square of its words. */
const MOST_WORDS = 16;
/** Each reading may cost a call to the geocoder. */
const MOST_READINGS = 6;

/** One way to understand what was typed. */
export interface Reading {
  name: string;
  /** What the place lies in, each as its words: "Paris, Texas, United States" has two. */
  within: string[][];
  postcode?: string;
}

function splitParts(text: string, separators: RegExp): string[][] {
  return text
    .split(separators)
    .map((part) => part.split(/[\s\p{Cc}]+/u).filter(Boolean))
    .filter((words) => words.length > 0);
}

/** A word with a digit, or the two letters of a Dutch "1012 AB". */
function isPostcode(word: string, index: number, words: string[]): boolean {
  return /\d/.test(word) || (/^[A-Z]{2}$/.test(word) && /^\d{4}$/.test(words[index - 1] ?? ''));
}

/** The whole first part as the name, then without any state or country at its end. */
function readParts(parts: string[][], regions: Regions, postcode?: string): Reading[] {
  const [words, ...within] = parts;
  if (!words) return [];
  if (parts.flat().length > MOST_WORDS) return [{ name: parts.flat().join(' '), within: [] }];
  const readings: Reading[] = [{ name: words.join(' '), within, postcode }];
  for (let length = words.length - 1; length > 0; length -= 1) {
    const rest = words.slice(length);
    if (!regions.areKnown(rest)) continue;
    readings.push({ name: words.slice(0, length).join(' '), within: [rest, ...within], postcode });
  }
  return readings;
}

function readWithoutPostcode(parts: string[][], regions: Regions): Reading[] {
  const postcode = parts.flatMap((words) => words.filter(isPostcode)).join(' ');
  const others = parts
    .map((words) => words.filter((...word) => !isPostcode(...word)))
    .filter((words) => words.length > 0);
  const readings = readParts(others, regions, postcode);
  // "78701 USA" is a postcode in a country, not a town called USA.
  if (!postcode || others.flat().length > MOST_WORDS || !regions.areKnown(others.flat()))
    return readings;
  return [{ name: postcode, within: others }, ...readings];
}

/** A few listed names hold a comma themselves. */
function readNamesWithCommas(parts: string[][], towns: Towns): Reading[] {
  return parts
    .slice(1, MOST_COMMAS_IN_NAME + 1)
    .map((_, index) => ({
      name: parts
        .slice(0, index + 2)
        .flat()
        .join(' '),
      within: parts.slice(index + 2),
    }))
    .filter(({ name }) => towns.named(name).length > 0);
}

/** The ways to read a place, the most literal first. "Halle (Saale)" and "Paris 15" are names. */
export function listReadings(typed: string, towns: Towns): Reading[] {
  const text = typed.normalize('NFKC');
  const regions = towns.regions();
  const [byCommas, bySeparators] = [splitParts(text, COMMAS), splitParts(text, SEPARATORS)];
  const readings = [
    ...readParts(byCommas, regions),
    ...readParts(bySeparators, regions),
    ...readWithoutPostcode(byCommas, regions),
    ...readWithoutPostcode(bySeparators, regions),
    ...readNamesWithCommas(byCommas, towns),
  ];
  const unique = Map.groupBy(readings, ({ name, within }) => JSON.stringify([name, within]));
  return [...unique.values()].flatMap((alike) => alike.slice(0, 1)).slice(0, MOST_READINGS);
}
