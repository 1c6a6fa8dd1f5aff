// Runs on the server, for the first view, and in the browser.

export const FIRST_CHOICES = {
  kind: 'card',
  theme: '',
  /** Which of `code`, `condition`, `place` and `daily` says what the weather is. */
  source: 'code',
  code: '2',
  condition: 'metar:-SHRA BKN020',
  place: 'Prague',
  daily: '',
  days: '',
  night: '',
  city: '',
  temperature: '',
  description: '',
  hide_description: '',
  format: 'html',
  width: '',
  height: '',
  motion: 'on',
  lang: '',
  units: 'metric',
  ttl_seconds: '',
};

export type Control = keyof typeof FIRST_CHOICES;

/** What the playground's form holds, by the name of each control. */
export type Choices = Record<Control, string>;

export type Body = Record<string, unknown>;

const NUMERIC: readonly Control[] = [
  'code',
  'days',
  'temperature',
  'width',
  'height',
  'ttl_seconds',
];
const NUMBER = /^-?\d{1,15}(\.\d+)?$/;
const COORDINATES = /^(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)$/;

export function listSources(kind: string): Control[] {
  return kind === 'forecast' ? ['place', 'daily'] : ['code', 'condition', 'place'];
}

/** The chosen source, or `place`, which suits every kind. */
export function chooseSource({ kind, source }: Choices): Control {
  return listSources(kind).find((name) => name === source) ?? 'place';
}

/** The controls that mean something beside the others. The rest are hidden, and not sent. */
export function controlsInUse(choices: Choices): Control[] {
  const { kind, format } = choices;
  const source = chooseSource(choices);
  const controls: (Control[] | false)[] = [
    ['kind', 'source', source],
    kind === 'forecast' ? source === 'place' && ['days'] : ['night'],
    ['theme'],
    (kind === 'card' || kind === 'forecast') && ['city', 'temperature', 'description'],
    kind === 'card' && ['hide_description'],
    ['format'],
    format !== 'html' && ['width', 'height'],
    format !== 'png' && ['motion'],
    ['lang', 'units', 'ttl_seconds'],
  ];
  return controls.flatMap((names) => names || []);
}

/** What is not JSON is sent as text, for the mint to refuse. */
function parseJsonOrKeep(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** `undefined` where the mint's default says the same. */
function readValue(name: Control, typed: string): unknown {
  const text = typed.trim();
  if (name === 'motion') return text ? undefined : false;
  if (!text) return undefined;
  if ((name === 'format' || name === 'units') && text === FIRST_CHOICES[name]) return undefined;
  if (name === 'night') return text === 'true';
  if (name === 'daily') return parseJsonOrKeep(text);
  const pair = name === 'place' && COORDINATES.exec(text);
  if (pair) return { lat: Number(pair[1]), lon: Number(pair[2]) };
  return NUMERIC.includes(name) && NUMBER.test(text) ? Number(text) : text;
}

export function buildMintBody(choices: Choices): Body {
  const body: Body = {};
  for (const name of controlsInUse(choices)) {
    const value = readValue(name, choices[name]);
    if (value === undefined || name === 'source') continue;
    if (name === 'hide_description') body.description = '';
    else body[name] = value;
  }
  return body;
}
