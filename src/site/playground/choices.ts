// From what the form holds to a mint body. Runs on the server, for the first view, and in the browser.

/** What the browser needs to know of a control. */
export interface Control {
  /** Its name in the form. Kinds that declare a field differently have a control each. */
  name: string;
  /** The field of the mint that it sets. */
  field: string;
  /** How its text becomes the field's value. */
  reading: keyof typeof READINGS;
  /** The text that says the same as leaving the field out. */
  absent: string;
  /** The kinds that show it, each with the sources beside which it counts. Absent: all. */
  kinds?: Record<string, string[]>;
  /** Absent: all. */
  formats?: readonly string[];
  /** Whether it holds one of a fixed list of values. */
  isListed?: boolean;
  /** Whether it sets something of a widget that is not in its spec. */
  isOfWidget?: boolean;
}

export interface Form {
  /** By kind: the fields that can say whose weather is shown. */
  sources: Record<string, readonly string[]>;
  controls: readonly Control[];
  /** What the form holds where its URL says nothing. */
  baseline: Choices;
  /** By name: what the labels hold at first, beside a code. */
  exampleLabels: Record<string, string>;
  /** The widget that is being edited. */
  saved?: { id: string; spec: Body };
}

/** What the form holds, by the name of each control. Ticked boxes are joined by commas. */
export type Choices = Record<string, string | undefined> & { kind: string };

export type Body = Record<string, unknown>;

/** Among the boxes of a list of words, the one that asks for an empty list. */
export const NO_WORDS = '-';

const NUMBER = /^-?\d{1,15}(\.\d+)?$/;
const COORDINATES = /^(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)$/;

/** What cannot be read is sent as text, for the mint to refuse. */
const READINGS = {
  text: (text: string): unknown => text,
  number: (text: string): unknown => (NUMBER.test(text) ? Number(text) : text),
  flag: (text: string): unknown => text === 'true',
  blank: (): unknown => '',
  words: (text: string): unknown => text.split(',').filter((word) => word && word !== NO_WORDS),
  place(text: string): unknown {
    const pair = COORDINATES.exec(text);
    return pair ? { lat: Number(pair[1]), lon: Number(pair[2]) } : text;
  },
  json(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      return text;
    }
  },
};

export function listSources({ sources }: Form, { kind }: Choices): readonly string[] {
  return sources[kind] ?? [];
}

/** The chosen source if the kind has it, or else a place, or else the kind's first. */
export function chooseSource(form: Form, choices: Choices): string {
  const sources = listSources(form, choices);
  const wanted = [choices.source, 'place', ...sources];
  return wanted.find((name) => name !== undefined && sources.includes(name)) ?? '';
}

/** Whether the weather is a code, beside which a graphic shows only the labels that are sent. */
export function showsCode(form: Form, choices: Choices): boolean {
  return ['code', 'condition'].includes(chooseSource(form, choices));
}

/** The controls that mean something beside the others. The rest are hidden, and not sent. */
export function controlsInUse(form: Form, choices: Choices): Control[] {
  const source = chooseSource(form, choices);
  return form.controls.filter(
    ({ kinds, formats }) =>
      (!kinds || kinds[choices.kind]?.includes(source)) &&
      (!formats || formats.includes(choices.format ?? '')),
  );
}

export function buildMintBody(form: Form, choices: Choices): Body {
  const body: Body = { kind: choices.kind };
  for (const { name, field, reading, absent, isOfWidget } of controlsInUse(form, choices)) {
    const text = choices[name]?.trim() ?? '';
    if (text !== absent && !isOfWidget) body[field] = READINGS[reading](text);
  }
  return body;
}
