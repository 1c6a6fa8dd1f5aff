/** `language_TERRITORY.codeset@modifier` */
const POSIX_LOCALE = /^([^.@]*)(?:\.[\w-]+)?(?:@([\w=;-]+))?$/;
/** The locale of a machine that has none set. */
const NO_LOCALE = /^(?:c|posix)$/i;

const SCRIPT_MODIFIERS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['devanagari', 'Deva'],
]);

/**
 * The canonical BCP 47 tag of a tag or a POSIX locale. Of a list, as in `Accept-Language` or
 * `LANGUAGE`, the first counts.
 */
export function parseLocale(text: string): string | undefined {
  const [first = ''] = text.split(/[,;:]/, 1);
  const [, name = '', modifier = ''] = POSIX_LOCALE.exec(first.trim()) ?? [];
  if (NO_LOCALE.test(name)) return 'en';
  try {
    const script = SCRIPT_MODIFIERS.get(modifier.toLowerCase());
    return new Intl.Locale(name.replaceAll('_', '-'), { script }).toString();
  } catch {
    return undefined;
  }
}
