import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

type SchemaNode = z.core.JSONSchema._JSONSchema;

/** zod spells out what JSON's own types and formats already say. */
function dropRedundantKeywords(schema: JsonSchema): void {
  if (schema.format) delete schema.pattern;
  if (schema.maximum === Number.MAX_SAFE_INTEGER) delete schema.maximum;
  if (schema.minimum === Number.MIN_SAFE_INTEGER) delete schema.minimum;
}

/** A zod schema as JSON Schema 2020-12: what it takes in, or what it gives out. */
export function toJsonSchema(schema: z.ZodType, io: 'input' | 'output'): JsonSchema {
  const override = ({ jsonSchema }: { jsonSchema: JsonSchema }): void =>
    dropRedundantKeywords(jsonSchema);
  const converted: JsonSchema = { ...z.toJSONSchema(schema, { io, override }) };
  delete converted.$schema;
  return converted;
}

/** `true` and `false` are schemas too, and say nothing worth showing. */
export function asObject(node: SchemaNode | SchemaNode[] | undefined): JsonSchema {
  return typeof node === 'object' && !Array.isArray(node) ? node : {};
}
