// Brings a body as people really send it to the spelling that its schemas expect. How a value is
// read follows from the type of its schema.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { coerceFlag, coerceKeyword, coerceNumber } from '../../core/coerce.ts';
import { invalidRequest, type Warning } from '../../core/errors.ts';
import { isRecord } from '../../core/json-body.ts';
import { hintAtField } from '../../core/suggest-field.ts';
import { coerceText, excerpt } from '../../core/text.ts';

/** `field` is the value's path, for messages. What it cannot read, it leaves for the schema to refuse. */
export type Coercer = (value: unknown, field: string, warnings: Warning[]) => unknown;

const MOST_UNKNOWN_FIELDS = 20;

const ALIASES = new Map([
  ['latitude', 'lat'],
  ['longitude', 'lon'],
  ['lng', 'lon'],
  ['long', 'lon'],
]);

const ownCoercers = z.registry<{ coerce: unknown }>();

/** Gives a schema a reader of its own, in place of the one for its type. */
export function withCoercer<Schema extends z.ZodType>(schema: Schema, coerce: Coercer): Schema {
  const copy = schema.clone();
  ownCoercers.add(copy, { coerce });
  return copy;
}

export function cleanFieldName(sent: string): string {
  const name = sent.trim().toLowerCase();
  return ALIASES.get(name) ?? name;
}

export function warnOfUnknownField(
  field: string,
  name: string,
  known: readonly string[],
  warnings: Warning[],
): void {
  if (warnings.length >= MOST_UNKNOWN_FIELDS) return;
  const message = `"${field}" is not a field and was ignored.${hintAtField(name, known)}`;
  warnings.push({ code: 'unknown_field', field, message });
}

/** Sets a field, and refuses a second spelling of it that has another value. */
export function setOnce(
  fields: Record<string, unknown>,
  name: string,
  value: unknown,
  field: string,
): void {
  if (Object.hasOwn(fields, name) && !isDeepStrictEqual(fields[name], value)) {
    throw invalidRequest(`"${field}" is given twice, with different values.`, field);
  }
  fields[name] = value;
}

/** Reads an object's fields in any letter case. A `null` counts as absent. */
export function objectCoercer(shape: z.ZodRawShape): Coercer {
  const coercers = new Map(
    Object.entries(shape).map(([name, schema]) => [name, coercerFor(schema)]),
  );
  return (sent, path, warnings) => {
    if (!isRecord(sent)) return sent;
    const fields: Record<string, unknown> = {};
    for (const [sentName, value] of Object.entries(sent)) {
      if (value === null) continue;
      const name = cleanFieldName(sentName);
      const coerce = coercers.get(name);
      const field = `${path}.${coerce ? name : excerpt(sentName)}`;
      if (coerce) setOnce(fields, name, coerce(value, field, warnings), field);
      else warnOfUnknownField(field, name, [...coercers.keys()], warnings);
    }
    return fields;
  };
}

function listCoercer(element: z.core.$ZodType): Coercer {
  const coerce = coercerFor(element);
  return (value, field, warnings) =>
    Array.isArray(value)
      ? value.map((item: unknown, index) => coerce(item, `${field}[${index}]`, warnings))
      : value;
}

export function coercerFor(schema: z.core.$ZodType): Coercer {
  const own = ownCoercers.get(schema)?.coerce;
  if (own) return own as Coercer;

  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case 'optional':
    case 'nullable':
    case 'default':
      return coercerFor(def.innerType);
    case 'number':
      return coerceNumber;
    case 'literal':
      return typeof def.values[0] === 'number' ? coerceNumber : coerceKeyword;
    case 'boolean':
      return coerceFlag;
    case 'enum':
      return coerceKeyword;
    case 'string':
      return coerceText;
    case 'array':
      return listCoercer(def.element);
    case 'object':
      return objectCoercer(def.shape);
    default:
      throw new TypeError(`A field of the type "${def.type}" needs withCoercer.`);
  }
}
