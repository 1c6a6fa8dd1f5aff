import { conditionName } from '../conditions/names.ts';
import { CODES } from '../graphics/files/paths.ts';

/** Table 4677 goes by tens. */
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

export interface Condition {
  code: number;
  name: string;
}

export const CONDITIONS: readonly Condition[] = CODES.map((code) => ({
  code,
  name: conditionName(code, 'en'),
}));

export const CONDITION_GROUPS = DECADES.map((title, decade) => ({
  title,
  range: `${decade * 10}–${decade * 10 + 9}`,
  conditions: CONDITIONS.slice(decade * 10, decade * 10 + 10),
}));

/** "Shore" for `shore_lithograph`: short enough for a switch. */
export function themeLabel(theme: string): string {
  const [word = ''] = theme.split('_');
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function themeChoices(themes: readonly string[]): { value: string; label: string }[] {
  return themes.map((value) => ({ value, label: themeLabel(value) }));
}
