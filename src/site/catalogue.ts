import { conditionName } from '../languages/index.ts';
import { CODES } from '../graphics/files/paths.ts';

/** WMO table 4677 groups its codes in tens. */
const DECADES = [
  'Cloud, haze and dust',
  'Mist and things in sight',
  'In the past hour',
  'Sand and snow on the wind',
  'Fog',
  'Drizzle',
  'Rain',
  'Snow and ice',
  'Showers',
  'Hail and thunder',
];

const CONDITIONS = CODES.map((code) => ({
  code,
  name: conditionName(code, 'en'),
}));

export const CONDITION_GROUPS = DECADES.map((title, decade) => ({
  title,
  range: `${decade * 10}–${decade * 10 + 9}`,
  conditions: CONDITIONS.slice(decade * 10, decade * 10 + 10),
}));

/** A keyword as a switch shows it: "Card" for `card`, "Shore" for `shore_lithograph`. */
export function formatKeyword(keyword: string): string {
  const [word = ''] = keyword.split('_');
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function toOptions(keywords: readonly string[]): { value: string; label: string }[] {
  return keywords.map((value) => ({ value, label: formatKeyword(value) }));
}
