/** Accents of Latin, Greek and Cyrillic, and the optional vowel marks of Hebrew and Arabic. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0640|\u0670/g;

/** Letters that Unicode does not decompose, and Persian forms of Arabic ones. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ə: 'a',
  ς: 'σ',
  ی: 'ي',
  ک: 'ك',
};
const SPECIAL_LETTERS = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

const SHORT_WORDS = new Map([
  ['saint', 'st'],
  ['sankt', 'st'],
  ['sainte', 'ste'],
  ['fort', 'ft'],
  ['mount', 'mt'],
  ['and', ''],
]);

/** Words that people add to a region's name or leave out of it. */
const KINDS_OF_REGION = new Set(
  'the of state province region county district prefecture oblast canton governorate'.split(' '),
);

function splitWords(text: string): string[] {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL_MARKS, '')
    .replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC')
    .split(/[^\p{L}\p{M}\p{N}]|[ʻʼʽʾʿ]/u)
    .map((word) => SHORT_WORDS.get(word) ?? word);
}

/** The key that all spellings of a name share: "St. Louis" and "saint-louis", "Łódź" and "Lodz". */
export function foldName(name: string): string {
  return splitWords(name).join('');
}

/** The same for a region or a country: "State of Berlin" is "Berlin". */
export function foldRegion(name: string): string {
  return splitWords(name)
    .filter((word) => !KINDS_OF_REGION.has(word))
    .join('');
}
