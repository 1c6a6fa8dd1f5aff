// The scripts of South and Southeast Asia, in which vowels and consonants gather round a letter.

/** In ems, fitted to the Noto fonts so that few words come out wider. */
interface Widths {
  letter: number;
  /** A vowel sign that stands beside its letter. One above or below it takes no room. */
  vowel: number;
  /** A consonant that is joined to the one before. */
  joined: number;
}

/** Each of these scripts has its everyday letters in one block of this size. */
const BLOCK_SIZE = 0x80;
const WIDTHS_BY_BLOCK = new Map<number, Widths>([
  [0x0900, { letter: 0.7, vowel: 0.3, joined: 0.15 }], // Devanagari
  [0x0980, { letter: 0.65, vowel: 0.4, joined: 0.3 }], // Bengali
  [0x0a00, { letter: 0.7, vowel: 0.25, joined: 0.15 }], // Gurmukhi
  [0x0a80, { letter: 0.62, vowel: 0.3, joined: 0.5 }], // Gujarati
  [0x0b80, { letter: 1.05, vowel: 0.9, joined: 0 }], // Tamil
  [0x0c00, { letter: 0.95, vowel: 0.55, joined: 0.15 }], // Telugu
  [0x0c80, { letter: 0.95, vowel: 0.45, joined: 0.35 }], // Kannada
  [0x0d00, { letter: 1.05, vowel: 0.85, joined: 0.3 }], // Malayalam
  [0x0d80, { letter: 0.88, vowel: 0.85, joined: 0.3 }], // Sinhala
  [0x1000, { letter: 1, vowel: 0.35, joined: 0 }], // Myanmar
  [0x1780, { letter: 0.85, vowel: 0.25, joined: 0.2 }], // Khmer
]);

/** The signs that join two consonants. Tamil has none, and Sinhala uses the zero-width joiner. */
const JOINERS = /[\u094d\u09cd\u0a4d\u0acd\u0c4d\u0ccd\u0d4d\u1039\u17d2]|\u200d/;

/** The width in ems of the character at `index`, if it is of such a script. */
export function syllablePartWidth(text: string, index: number): number | undefined {
  const unit = text.charCodeAt(index);
  const widths = WIDTHS_BY_BLOCK.get(unit - (unit % BLOCK_SIZE));
  if (!widths) return undefined;
  const sign = text.charAt(index);
  if (/\p{Mn}/u.test(sign)) return 0;
  if (/\p{Mc}/u.test(sign)) return widths.vowel;
  return JOINERS.test(text.charAt(index - 1)) ? widths.joined : widths.letter;
}
