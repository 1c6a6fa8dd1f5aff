import { invalidRequest, type Warning } from '../../core/errors.ts';
import { isRecord } from '../../core/json-body.ts';
import { findNearest } from '../../core/nearest.ts';
import { coerceText, excerpt } from '../../core/text.ts';
import type { DayBody, MintBody } from './schema.ts';

/** Brings a value to its clean spelling. What it cannot, it leaves for the schema to refuse. */
type Reader = (value: unknown, field: string, warnings: Warning[]) => unknown;

const MOST_UNKNOWN_FIELDS = 20;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const COORDINATE_PAIR = /^([+−-]?\d+(?:\.\d+)?)\s*,\s*([+−-]?\d+(?:\.\d+)?)$/;

const FLAGS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

const ALIASES = new Map([
  ['latitude', 'lat'],
  ['longitude', 'lon'],
  ['lng', 'lon'],
]);

export function asNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const digits = value.trim().replace('−', '-');
  return DECIMAL.test(digits) ? Number(digits) : value;
}

function asKeyword(value: unknown): unknown {
  return typeof value === 'string' ? value.trim().toLowerCase() : value;
}

function asFlag(value: unknown): unknown {
  const word = asKeyword(coerceText(value));
  return typeof word === 'string' ? (FLAGS.get(word) ?? value) : value;
}

/** JSON can spell a number too large to be finite, and a lifetime is never refused for its size. */
function asSeconds(value: unknown): unknown {
  const seconds = asNumber(value);
  const infinite = seconds === Infinity || seconds === -Infinity;
  return infinite ? Math.sign(seconds) * Number.MAX_SAFE_INTEGER : seconds;
}

/** No theme is refused: what is not a name becomes one that is unknown. */
function asTheme(value: unknown): unknown {
  return typeof value === 'object' ? '…' : asKeyword(String(value));
}

function readFields(
  sent: Record<string, unknown>,
  readers: Record<string, Reader>,
  prefix: string,
  warnings: Warning[],
): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const [sentName, value] of Object.entries(sent)) {
    const spelled = sentName.trim().toLowerCase();
    const name = ALIASES.get(spelled) ?? spelled;
    const read = Object.hasOwn(readers, name) ? readers[name] : undefined;
    if (value === null) continue;

    if (read) {
      const field = prefix + name;
      const clean = read(value, field, warnings);
      if (name in fields && fields[name] !== clean) {
        throw invalidRequest(`"${field}" is given twice, with different values.`, field);
      }
      fields[name] = clean;
    } else if (warnings.length < MOST_UNKNOWN_FIELDS) {
      const field = prefix + excerpt(sentName);
      const meant = findNearest(name, Object.keys(readers));
      const message = `"${field}" is not a field and was ignored. Did you mean "${meant}"?`;
      warnings.push({ code: 'unknown_field', field, message });
    }
  }
  return fields;
}

const asPlace: Reader = (value, field, warnings) => {
  if (isRecord(value)) {
    return readFields(value, { lat: asNumber, lon: asNumber }, `${field}.`, warnings);
  }
  const name = coerceText(value);
  const pair = typeof name === 'string' && COORDINATE_PAIR.exec(name);
  return pair ? { lat: asNumber(pair[1]), lon: asNumber(pair[2]) } : name;
};

const DAY_READERS: Record<keyof DayBody, Reader> = {
  date: coerceText,
  code: asNumber,
  condition: coerceText,
  high: asNumber,
  low: asNumber,
  precipitation_probability: asNumber,
};

const asDays: Reader = (value, field, warnings) => {
  if (!Array.isArray(value)) return value;
  return value.map((day: unknown, index) => {
    if (!isRecord(day)) return day;
    // Here null is not absence: it is how a provider says that it has no code for a day.
    const unknownWeather = Object.entries(day).some(
      ([name, sent]) => sent === null && /^\s*(code|condition)\s*$/i.test(name),
    );
    const fields = readFields(day, DAY_READERS, `${field}[${index}].`, warnings);
    return unknownWeather ? { code: null, ...fields } : fields;
  });
};

const MINT_READERS: Record<keyof MintBody, Reader> = {
  kind: asKeyword,
  code: asNumber,
  night: asFlag,
  theme: asTheme,
  city: coerceText,
  temperature: (value) => (typeof value === 'number' ? value : coerceText(value)),
  description: coerceText,
  ttl_seconds: asSeconds,
  format: asKeyword,
  width: asNumber,
  height: asNumber,
  motion: asFlag,
  lang: coerceText,
  units: asKeyword,
  condition: coerceText,
  place: asPlace,
  days: asNumber,
  daily: asDays,
};

/** A body as people really send it, in the spelling that the schema expects. */
export function loosen(sent: Record<string, unknown>, warnings: Warning[]): object {
  return readFields(sent, MINT_READERS, '', warnings);
}
