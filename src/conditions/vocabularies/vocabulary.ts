/** What another source's word for the weather means here. */
export interface Meaning {
  code: number;
  /** Only where the word itself says so. */
  night?: boolean;
  /** The WMO table has no true equivalent, and `code` is the nearest. */
  approximate?: boolean;
  /** The word says nothing of the weather, and `code` is only a picture. */
  unknown?: true;
}

/** A plain cloud without a name. */
export const UNKNOWN: Meaning = { code: 3, unknown: true };

/** Identifiers, spelt as their source spells them. A bare number is a code. */
export type Terms = Readonly<Record<string, number | Meaning>>;

export interface Vocabulary {
  title: string;
  /** Markdown for the docs: what to send. */
  usage: string;
  terms: Terms;
  /** For values that are more than one identifier. `lookUp` throws on an unknown one. */
  read?(value: string, lookUp: (term: string) => Meaning): Meaning;
}

export function nearly(code: number): Meaning {
  return { code, approximate: true };
}

export function meaningOf(entry: number | Meaning): Meaning {
  return typeof entry === 'number' ? { code: entry } : entry;
}

/** Each term with each of the endings that mark it as day (`false`) or night (`true`). */
export function marked(terms: Terms, endings: Readonly<Record<string, boolean>>): Terms {
  return Object.fromEntries(
    Object.entries(terms).flatMap(([term, entry]) =>
      Object.entries(endings).map(([end, night]) => [term + end, { ...meaningOf(entry), night }]),
    ),
  );
}
