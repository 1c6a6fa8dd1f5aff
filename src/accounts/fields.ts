import type { z } from 'zod';
import { invalidRequest, type Warning } from '../core/errors.ts';
import { hintAtField } from '../core/suggest-field.ts';
import { excerpt } from '../core/text.ts';

const MOST_WARNINGS = 20;

type Fields = Record<string, unknown>;

/** The fields that `schema` knows, named in any letter case. `null` stands for absent. */
export function knownFields(schema: z.ZodObject, sent: Fields, warnings: Warning[] = []): Fields {
  const names = Object.keys(schema.shape);
  const fields: Fields = {};
  for (const [sentName, value] of Object.entries(sent)) {
    const name = sentName.trim().toLowerCase();
    if (names.includes(name)) {
      if (value === null) continue;
      if (name in fields && fields[name] !== value) {
        throw invalidRequest(`"${name}" is given twice. Send it once.`, name);
      }
      fields[name] = value;
    } else if (warnings.length < MOST_WARNINGS) {
      const field = excerpt(sentName);
      const message = `"${field}" is not a field.${hintAtField(name, names)}`;
      warnings.push({ code: 'unknown_field', field, message });
    }
  }
  return fields;
}

/** Throws `invalid_request`, naming the field to blame. */
export function validate<Schema extends z.ZodObject>(
  schema: Schema,
  fields: Fields,
): z.infer<Schema> {
  const result = schema.safeParse(fields);
  if (result.success) return result.data;
  const { path = [], message = 'valid' } = result.error.issues[0] ?? {};
  const field = String(path[0]);
  throw invalidRequest(`"${field}" must be ${message}.`, field);
}
