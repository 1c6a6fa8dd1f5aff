// The mint's fields as JSON Schema, for whatever lists them: docs, flags, controls and types.
import { z } from 'zod';
import { asObject, type JsonSchema, toJsonSchema } from '../../core/json-schema.ts';
import type { Kind } from '../../kinds/kind.ts';
import { commonFields } from './schema.ts';

export interface Field {
  name: string;
  schema: JsonSchema;
}

/** A field as some kinds take it. Others may give the same name another range or meaning. */
export interface KindField extends Field {
  kinds: Kind[];
}

export function listFields(shape: z.ZodRawShape): Field[] {
  const { properties = {} } = toJsonSchema(z.object(shape), 'input');
  return Object.entries(properties).map(([name, node]) => ({ name, schema: asObject(node) }));
}

/** The fields that every kind takes, but for `kind`. */
export function listCommonFields(): Field[] {
  return listFields(commonFields);
}

/** The kinds' own fields, with one entry for all the kinds that declare a field alike. */
export function listKindFields(kinds: readonly Kind[]): KindField[] {
  const found = new Map<string, KindField>();
  for (const kind of kinds) {
    for (const field of listFields(kind.fields)) {
      const key = JSON.stringify(field);
      found.set(key, { ...field, kinds: [...(found.get(key)?.kinds ?? []), kind] });
    }
  }
  return [...found.values()];
}

/** What a kind's schemas and types are named after: `Card` for `CardSpec`. */
export function typeNameOf({ name }: Kind): string {
  return name.replace(/(?:^|_)(.)/g, (_all, letter: string) => letter.toUpperCase());
}
