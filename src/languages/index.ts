// A language is one file: the names of the conditions, then phrases keyed by kind.
import { IntlMessageFormat } from 'intl-messageformat';
import ar from './ar.json' with { type: 'json' };
import cs from './cs.json' with { type: 'json' };
import da from './da.json' with { type: 'json' };
import de from './de.json' with { type: 'json' };
import el from './el.json' with { type: 'json' };
import en from './en.json' with { type: 'json' };
import es from './es.json' with { type: 'json' };
import fa from './fa.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import hu from './hu.json' with { type: 'json' };
import id from './id.json' with { type: 'json' };
import it from './it.json' with { type: 'json' };
import ja from './ja.json' with { type: 'json' };
import ko from './ko.json' with { type: 'json' };
import nl from './nl.json' with { type: 'json' };
import pl from './pl.json' with { type: 'json' };
import pt from './pt.json' with { type: 'json' };
import ro from './ro.json' with { type: 'json' };
import ru from './ru.json' with { type: 'json' };
import sv from './sv.json' with { type: 'json' };
import tr from './tr.json' with { type: 'json' };
import uk from './uk.json' with { type: 'json' };
import vi from './vi.json' with { type: 'json' };
import zhHant from './zh-Hant.json' with { type: 'json' };
import zh from './zh.json' with { type: 'json' };

type English = typeof en;
type Section = Exclude<keyof English, 'conditions'>;

/** Such as `common.asOf`. */
export type PhraseKey = { [Name in Section]: `${Name}.${keyof English[Name] & string}` }[Section];

export type PhraseValues = Readonly<Record<string, string | number>>;

/** Fills in a phrase, which is an ICU message. */
export type Phrasebook = (key: PhraseKey, values?: PhraseValues) => string;

export const TRANSLATIONS = {
  en,
  cs,
  de,
  fr,
  es,
  it,
  pt,
  pl,
  uk,
  ja,
  zh,
  ar,
  ru,
  nl,
  tr,
  id,
  vi,
  ko,
  fa,
  sv,
  ro,
  el,
  hu,
  da,
  'zh-Hant': zhHant,
} satisfies Record<string, English>;

type Translation = keyof typeof TRANSLATIONS;

/** A script comes before a region in a tag, so `zh-Hans-HK` is not among these. */
const TRADITIONAL_CHINESE = /^zh-(?:hant|tw|hk|mo)(?:-|$)/i;

export const LANGUAGES: readonly string[] = Object.keys(TRANSLATIONS).filter(
  (tag) => !tag.includes('-'),
);

/** The language with a translation that serves a BCP 47 tag, if there is one. */
export function translatedLanguage(lang: string): string | undefined {
  const primary = lang.split('-', 1)[0]?.toLowerCase();
  return LANGUAGES.find((language) => language === primary);
}

function translationFor(lang: string): Translation {
  // Every new card asks, and most name a language with no region or script.
  if (Object.hasOwn(TRANSLATIONS, lang)) return lang as Translation;
  if (TRADITIONAL_CHINESE.test(lang)) return 'zh-Hant';
  return (translatedLanguage(lang) ?? 'en') as Translation;
}

/** A code's short name in `lang`, or in English where there is no translation. */
export function conditionName(code: number, lang: string): string {
  const names: Readonly<Record<string, string>> = TRANSLATIONS[translationFor(lang)].conditions;
  const name = names[code];
  if (name === undefined) throw new RangeError(`${code} is not a WMO weather code (0–99).`);
  return name;
}

/** A phrase is compiled on first use. Where `lang` has no translation, it is in English. */
export function createPhrasebook(lang: string): Phrasebook {
  const sections: Record<string, Record<string, string>> = TRANSLATIONS[translationFor(lang)];
  // Plural rules must be those of the words' own language.
  const rules = translatedLanguage(lang) ? lang : 'en';
  const compiled = new Map<PhraseKey, IntlMessageFormat>();

  return (key, values) => {
    let message = compiled.get(key);
    if (!message) {
      const [section = '', name = ''] = key.split('.');
      const source = sections[section]?.[name] ?? key;
      message = new IntlMessageFormat(source, rules, undefined, { ignoreTag: true });
      compiled.set(key, message);
    }
    return String(message.format(values));
  };
}
