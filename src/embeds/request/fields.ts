// Reads a mint body's fields by the schemas of its kind.
import { z } from 'zod';
import { coerceFlag, coerceKeyword } from '../../core/coerce.ts';
import { invalidRequest, isApiError, type Warning } from '../../core/errors.ts';
import { suggestField } from '../../core/suggest-field.ts';
import { excerpt } from '../../core/text.ts';
import { cleanFieldName, type Coercer, coercerFor } from '../../kinds/fields/coerce.ts';
import { setOnce, warnOfUnknownField } from '../../kinds/fields/coerce.ts';
import { contradiction } from '../../kinds/fields/condition.ts';
import { validate } from '../../kinds/fields/validate.ts';
import { kindOf, KINDS } from '../../kinds/index.ts';
import type { Kind } from '../../kinds/kind.ts';
import { VERSION_1_FIELDS, VERSION_1_KINDS, VERSION_1_WEATHER_FIELDS } from '../version-1.ts';
import { type commonFields, kindField, mintFieldsOf } from './schema.ts';

type SentField = [name: string, value: unknown, sentName: string];

/** Valid fields: those of every mint, and whatever else the kind takes. */
export type MintBody = z.output<z.ZodObject<typeof commonFields>> & Record<string, unknown>;

interface FieldReader {
  schema: z.core.$ZodType;
  coerce: Coercer;
}

interface KindReader {
  fields: Map<string, FieldReader>;
  defaults: Record<string, unknown>;
}

function createKindReader(kind: Kind): KindReader {
  const schemas = Object.entries(mintFieldsOf(kind));
  const defaults = schemas.map(
    ([name, schema]) => [name, z.safeParse(schema, undefined).data] as const,
  );
  return {
    fields: new Map(
      schemas.map(([name, schema]) => [name, { schema, coerce: coercerFor(schema) }]),
    ),
    defaults: Object.fromEntries(defaults.filter(([, value]) => value !== undefined)),
  };
}

const READERS = new Map(KINDS.map((kind) => [kind, createKindReader(kind)]));

function readKind(sent: readonly SentField[]): Kind {
  const value = sent.find(([name]) => name === 'kind')?.[1];
  return kindOf({ kind: validate(kindField, coerceKeyword(value), 'kind') as string });
}

function kindsTaking(field: string): Kind[] {
  return KINDS.filter(({ fields }) => Object.hasOwn(fields, field));
}

function warnOfForeignField(
  [name, value, sentName]: SentField,
  kind: Kind,
  known: string[],
  warnings: Warning[],
): void {
  const owners = kindsTaking(name);
  const schema = owners[0]?.fields[name];
  if (!schema) return warnOfUnknownField(excerpt(sentName), name, known, warnings);
  // A flag that is off asks for nothing.
  if (coerceFlag(value) === false && z.safeParse(schema, false).success) return;
  const names = owners.map((owner) => owner.name).join(', ');
  const message = `"${name}" was ignored: the kind "${kind.name}" does not take it. It is for ${names}.`;
  warnings.push({ code: 'ignored_field', field: name, message });
}

/** A refusal carries no warnings, so it must itself say that `location` is no field. */
function hintAtWeatherField(kind: Kind, sent: readonly SentField[]): string {
  const known = Object.keys(mintFieldsOf(kind));
  for (const [name, , sentName] of sent) {
    const meant = known.includes(name) ? undefined : suggestField(name, known);
    if (!meant || !kind.weatherFrom.includes(meant)) continue;
    return ` It has no field "${excerpt(sentName)}". Did you mean "${meant}"?`;
  }
  return '';
}

/** Exactly one field must say whose weather is shown. */
function checkWeatherFields(kind: Kind, sent: readonly SentField[]): void {
  const isSent = (field: string): boolean => sent.some(([name]) => name === field);
  const isVersion1 = VERSION_1_KINDS.has(kind.name);
  const [first, second] = (isVersion1 ? VERSION_1_WEATHER_FIELDS : kind.weatherFrom).filter(isSent);
  if (first && second) throw contradiction(first, second);
  if (first && kind.weatherFrom.includes(first)) return;
  const [owner, ...others] = first ? kindsTaking(first) : [];
  if (owner && others.length === 0) {
    throw invalidRequest(`"${first}" is for the kind "${owner.name}" only.`, first);
  }
  const choices = kind.weatherFrom.map((field) => `"${field}"`).join(' or ');
  const message = `The kind "${kind.name}" needs ${choices}.${hintAtWeatherField(kind, sent)}`;
  throw invalidRequest(message, kind.weatherFrom[0]);
}

/** Throws `invalid_request`, naming the field to blame. */
export function readFields(body: Record<string, unknown>, warnings: Warning[]): [Kind, MintBody] {
  const sent = Object.entries(body)
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([sentName, value]): SentField => [cleanFieldName(sentName), value, sentName]);
  const kind = readKind(sent);
  const { fields: readers, defaults } = READERS.get(kind) as KindReader;
  const fields: Record<string, unknown> = {};

  for (const field of sent) {
    const [name, value] = field;
    const reader = readers.get(name);
    if (!reader) {
      warnOfForeignField(field, kind, [...readers.keys()], warnings);
      continue;
    }
    try {
      setOnce(
        fields,
        name,
        validate(reader.schema, reader.coerce(value, name, warnings), name),
        name,
      );
    } catch (error) {
      const mustPass = VERSION_1_KINDS.has(kind.name) && !VERSION_1_FIELDS.has(name);
      if (!mustPass || !isApiError(error)) throw error;
      warnings.push({
        code: 'ignored_field',
        field: name,
        message: `${error.message} It was ignored.`,
      });
    }
  }

  checkWeatherFields(kind, sent);
  if (fields.greys !== undefined) fields.format ??= 'png';
  return [kind, { ...defaults, ...fields } as MintBody];
}
