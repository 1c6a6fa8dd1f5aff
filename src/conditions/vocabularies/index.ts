import { findNearest } from '../../core/nearest.ts';
import { conditionName } from '../../languages/index.ts';
import { darksky } from './darksky.ts';
import { homeassistant } from './homeassistant.ts';
import { metar } from './metar.ts';
import { metno } from './metno.ts';
import { nws } from './nws.ts';
import { openweathermap } from './openweathermap.ts';
import { invalidCondition, quoted, unknownTerm } from './refusal.ts';
import { meaningOf, type Meaning, type Vocabulary } from './vocabulary.ts';
import { weatherapi } from './weatherapi.ts';
import { weatherkit } from './weatherkit.ts';
import { wmo4680 } from './wmo4680.ts';

export const VOCABULARIES: Readonly<Record<string, Vocabulary>> = {
  openweathermap,
  metno,
  darksky,
  nws,
  homeassistant,
  weatherkit,
  weatherapi,
  wmo4680,
  metar,
};

export const SOURCES: readonly string[] = Object.keys(VOCABULARIES);

export interface ResolvedCondition {
  code: number;
  /** Only from the value's own mark of day or night. */
  night?: boolean;
  /** The value says nothing of the weather, and `code` is only a picture. */
  unknown?: true;
  /** The message of a warning, where there is no true equivalent. */
  approximation?: string;
}

/** "Partly Cloudy", `partly_cloudy` and `PartlyCloudy` are one word; "-5" and "5.1" stay as typed. */
function fold(word: string): string {
  return word
    .trim()
    .toLowerCase()
    .replace(/(?<=[a-z])[\s_.-]+/g, '');
}

function findVocabulary(typed: string): [string, Vocabulary] {
  const found = Object.entries(VOCABULARIES).find(([source]) => source === fold(typed));
  if (found) return found;
  throw invalidCondition(
    `${quoted(typed)} is not a source of conditions. Did you mean "${findNearest(typed, SOURCES)}"? ` +
      `The sources are ${SOURCES.join(', ')}.`,
  );
}

/** Turns `source:value` into a WMO code. Throws only `invalid_request`, whatever the text. */
export function resolveCondition(text: string): ResolvedCondition {
  const clean = text.normalize('NFKC');
  const colon = clean.indexOf(':');
  if (colon < 0) {
    throw invalidCondition(
      `${quoted(clean)} names no source. Write source:value, as in "openweathermap:500". ` +
        `The sources are ${SOURCES.join(', ')}.`,
    );
  }
  const [source, { terms, read }] = findVocabulary(clean.slice(0, colon).trim());
  const value = clean.slice(colon + 1).trim();

  function lookUp(typed: string): Meaning {
    const wanted = fold(typed);
    const found = Object.entries(terms).find(([term]) => fold(term) === wanted);
    if (!found) throw unknownTerm(source, typed, Object.keys(terms));
    return meaningOf(found[1]);
  }

  const { approximate, ...resolved } = read ? read(value, lookUp) : lookUp(value);
  if (resolved.unknown) {
    const approximation = `${quoted(`${source}:${value}`)} says nothing of the weather, so a dash stands for it.`;
    return { ...resolved, approximation };
  }
  if (!approximate) return resolved;
  const shown = `${resolved.code} (${conditionName(resolved.code, 'en')})`;
  const approximation = `No WMO code means ${quoted(`${source}:${value}`)}. The nearest is shown: ${shown}.`;
  return { ...resolved, approximation };
}
