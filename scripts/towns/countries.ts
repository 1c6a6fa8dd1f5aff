import { foldRegion } from '../../src/weather/places/fold.ts';
import { languagesOf } from '../../src/weather/places/languages.ts';

/** Those that the product speaks, and other widely read ones. */
const LANGUAGES =
  `ar bg bn ca cs da de el en es et fa fi fr he hi hr hu id it ja ko lt lv ms nb nl pl
  pt pt-PT ro ru sk sl sr sv sw ta th tr uk ur vi zh zh-Hant`.split(/\s+/);

/** What people write for a country besides its code and its names in `Intl`. */
const ALIASES: Readonly<Record<string, string[]>> = {
  AE: ['UAE'],
  CD: ['DRC', 'DR Congo', 'Democratic Republic of the Congo', 'Congo'],
  CG: ['Republic of the Congo', 'Congo'],
  CI: ['Ivory Coast'],
  CV: ['Cabo Verde'],
  CZ: ['Czech Republic', 'Česká republika', 'Tschechische Republik'],
  DE: ['BRD'],
  GB: ['UK', 'Great Britain', 'Britain', 'Großbritannien'],
  KR: ['Korea', 'Republic of Korea'],
  MK: ['Macedonia'],
  MM: ['Myanmar', 'Burma'],
  NL: ['Holland'],
  RU: ['Russian Federation'],
  SZ: ['Swaziland'],
  TL: ['East Timor'],
  TR: ['Turkey'],
  US: ['USA', 'United States of America', 'America', 'EEUU', 'EUA'],
};

function nameIn(language: string, code: string): string[] {
  return (['long', 'short'] as const).flatMap(
    (style) => new Intl.DisplayNames([language, 'en'], { type: 'region', style }).of(code) ?? [],
  );
}

/** A country's code and its names, folded. */
export function listCountryNames(code: string): string[] {
  const translated = [...LANGUAGES, ...languagesOf(code)].flatMap((each) => nameIn(each, code));
  const names = [code, ...(ALIASES[code] ?? []), ...translated];
  return [...new Set(names.map(foldRegion))].filter(Boolean);
}
