/** Countries whose towns have their own names in another language than the most spoken one. */
const SEVERAL_LANGUAGES: Readonly<Record<string, string[]>> = {
  BE: ['nl', 'fr', 'de'],
  BY: ['be', 'ru'],
  CA: ['en', 'fr'],
  CH: ['de', 'fr', 'it'],
  CY: ['el', 'tr'],
  DZ: ['ar', 'fr'],
  ES: ['es', 'ca', 'eu'],
  FI: ['fi', 'sv'],
  GB: ['en', 'cy'],
  IE: ['en', 'ga'],
  KZ: ['kk', 'ru'],
  LU: ['fr', 'de', 'lb'],
  MA: ['ar', 'fr'],
  NO: ['no'],
  PH: ['tl'],
  TN: ['ar', 'fr'],
  UA: ['uk', 'ru'],
};

/** The languages that a country's towns are named in. */
export function languagesOf(country: string): string[] {
  return SEVERAL_LANGUAGES[country] ?? [new Intl.Locale(`und-${country}`).maximize().language];
}
