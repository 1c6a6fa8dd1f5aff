import en from './names/en.json' with { type: 'json' };
import phrases from './phrases.json' with { type: 'json' };

const NAMES: Readonly<Record<string, Readonly<Record<string, string>>>> = { en };

export const LANGUAGES: readonly string[] = Object.keys(NAMES);

/** The language with names that serves a BCP 47 tag, if there is one. */
export function translatedLanguage(lang: string): string | undefined {
  const primary = lang.split('-', 1)[0]?.toLowerCase();
  return LANGUAGES.find((language) => language === primary);
}

/** A code's short name in `lang`, or in English where there is no translation. */
export function conditionName(code: number, lang: string): string {
  const name = NAMES[translatedLanguage(lang) ?? 'en']?.[code];
  if (name === undefined) throw new RangeError(`${code} is not a WMO weather code (0–99).`);
  return name;
}

export function unavailableMessage(lang: string): string {
  return phrases[(translatedLanguage(lang) ?? 'en') as 'en'].unavailable;
}

export function asOfMessage(time: string, lang: string): string {
  return phrases[(translatedLanguage(lang) ?? 'en') as 'en'].asOf.replace('{time}', time);
}
