// Which fonts set SVG and PNG labels. The build copies exactly these from their npm packages.
import type { Look } from '../../core/look.ts';

export type Typeface = Look['typeface'];

/** A city, a large temperature, plain text and a description. */
export type Role = 'title' | 'figure' | 'body' | 'aside';

/** One weight and style of an `@fontsource` family. */
export interface Cut {
  name: string;
  family: string;
  weight: number;
  style: 'normal' | 'italic';
  subsets: readonly string[] | 'slices';
}

function cut(
  family: string,
  weight: number,
  subsets: Cut['subsets'],
  style: Cut['style'] = 'normal',
): Cut {
  return { name: `${family} ${weight} ${style}`, family, weight, style, subsets };
}

const EUROPEAN = [
  'latin',
  'latin-ext',
  'vietnamese',
  'cyrillic',
  'cyrillic-ext',
  'greek',
  'greek-ext',
];

function otherScripts(typeface: Typeface, weight: number): Cut[] {
  return [
    cut(typeface === 'sans' ? 'noto-sans-arabic' : 'noto-naskh-arabic', weight, ['arabic']),
    cut(`noto-${typeface}-hebrew`, weight, ['hebrew']),
    cut('noto-sans-devanagari', weight, ['devanagari']),
    cut('noto-sans-thai', weight, ['thai']),
  ];
}

const FACES: Readonly<Record<Typeface, Readonly<Record<Role, readonly Cut[]>>>> = {
  sans: {
    title: [cut('inter', 600, EUROPEAN), ...otherScripts('sans', 600)],
    figure: [cut('inter', 300, EUROPEAN), ...otherScripts('sans', 400)],
    body: [cut('inter', 400, EUROPEAN), ...otherScripts('sans', 400)],
    aside: [cut('inter', 400, EUROPEAN), ...otherScripts('sans', 400)],
  },
  serif: {
    title: [cut('eb-garamond', 600, EUROPEAN), ...otherScripts('serif', 600)],
    figure: [cut('eb-garamond', 500, EUROPEAN), ...otherScripts('serif', 400)],
    body: [cut('eb-garamond', 500, EUROPEAN), ...otherScripts('serif', 400)],
    aside: [cut('eb-garamond', 500, EUROPEAN, 'italic'), ...otherScripts('serif', 400)],
  },
};

const RARE_LETTERS = {
  sans: cut('noto-sans', 400, EUROPEAN),
  serif: cut('noto-serif', 400, EUROPEAN),
};
/** One weight of each serves every theme. */
const FURTHER_SCRIPTS = [
  'bengali',
  'tamil',
  'telugu',
  'kannada',
  'malayalam',
  'gujarati',
  'gurmukhi',
  'sinhala',
  'myanmar',
  'khmer',
  'georgian',
  'armenian',
].map((script) => cut(`noto-sans-${script}`, 400, [script]));
const EMOJI = cut('noto-emoji', 400, ['emoji']);

/** The same ideograph is drawn differently in each of these. */
const EAST_ASIAN = {
  simplified: cut('noto-sans-sc', 400, 'slices'),
  traditional: cut('noto-sans-tc', 400, 'slices'),
  japanese: cut('noto-sans-jp', 400, 'slices'),
  korean: cut('noto-sans-kr', 400, 'slices'),
};

function distinct(cuts: readonly Cut[]): Cut[] {
  return [...new Map(cuts.map((each) => [each.name, each])).values()];
}

export const ALL_CUTS: readonly Cut[] = distinct([
  ...Object.values(FACES).flatMap((roles) => Object.values(roles).flat()),
  ...Object.values(RARE_LETTERS),
  EMOJI,
  ...Object.values(EAST_ASIAN),
  ...FURTHER_SCRIPTS,
]);

function eastAsianCut(text: string, lang: string): Cut {
  if (/^ja\b/.test(lang) || /[\u3041-\u30fa]/.test(text)) return EAST_ASIAN.japanese;
  if (/^ko\b/.test(lang) || /[\uac00-\ud7a3]/.test(text)) return EAST_ASIAN.korean;
  const traditional = /^(yue\b|zh-(Hant|TW|HK|MO)\b)/.test(lang);
  return traditional ? EAST_ASIAN.traditional : EAST_ASIAN.simplified;
}

/** Every cut, best first. Since none is left out, all themes can show the same letters. */
export function cutsFor(typeface: Typeface, role: Role, text: string, lang: string): Cut[] {
  const preferred = [...FACES[typeface][role], RARE_LETTERS[typeface], EMOJI];
  return distinct([...preferred, eastAsianCut(text, lang), ...ALL_CUTS]);
}
