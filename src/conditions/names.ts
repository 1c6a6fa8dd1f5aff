import ar from './names/ar.json' with { type: 'json' };
import cs from './names/cs.json' with { type: 'json' };
import de from './names/de.json' with { type: 'json' };
import en from './names/en.json' with { type: 'json' };
import es from './names/es.json' with { type: 'json' };
import fr from './names/fr.json' with { type: 'json' };
import it from './names/it.json' with { type: 'json' };
import ja from './names/ja.json' with { type: 'json' };
import pl from './names/pl.json' with { type: 'json' };
import pt from './names/pt.json' with { type: 'json' };
import uk from './names/uk.json' with { type: 'json' };
import zhHant from './names/zh-Hant.json' with { type: 'json' };
import zh from './names/zh.json' with { type: 'json' };
import phrases from './phrases.json' with { type: 'json' };

const NAMES = { en, cs, de, fr, es, it, pt, pl, uk, ja, zh, ar, 'zh-Hant': zhHant };

type Translation = keyof typeof NAMES;

/** A script comes before a region in a tag, so `zh-Hans-HK` is not among these. */
const TRADITIONAL_CHINESE = /^zh-(?:hant|tw|hk|mo)(?:-|$)/i;

export const LANGUAGES: readonly string[] = Object.keys(NAMES).filter((tag) => !tag.includes('-'));

/** The language with names that serves a BCP 47 tag, if there is one. */
export function translatedLanguage(lang: string): string | undefined {
  const primary = lang.split('-', 1)[0]?.toLowerCase();
  return LANGUAGES.find((language) => language === primary);
}

function translationFor(lang: string): Translation {
  // Every new card asks, and most name a language with no region or script.
  if (Object.hasOwn(NAMES, lang)) return lang as Translation;
  if (TRADITIONAL_CHINESE.test(lang)) return 'zh-Hant';
  return (translatedLanguage(lang) ?? 'en') as Translation;
}

/** A code's short name in `lang`, or in English where there is no translation. */
export function conditionName(code: number, lang: string): string {
  const names: Readonly<Record<string, string>> = NAMES[translationFor(lang)];
  const name = names[code];
  if (name === undefined) throw new RangeError(`${code} is not a WMO weather code (0–99).`);
  return name;
}

export function unavailableMessage(lang: string): string {
  return phrases[translationFor(lang)].unavailable;
}

/** Marks old data with its time, which the caller has formatted. */
export function asOfMessage(time: string, lang: string): string {
  return phrases[translationFor(lang)].asOf.replace('{time}', time);
}
