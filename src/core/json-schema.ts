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

/** The alternatives that a schema admits, each with one type. */
export function choicesOf(schema: JsonSchema): JsonSchema[] {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.flatMap(choicesOf);
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

export function admits(schema: JsonSchema, ...types: string[]): boolean {
  return choicesOf(schema).some(({ type }) => types.includes(String(type)));
}

/** Every value, if the schema admits only a fixed few. */
export function valuesOf(schema: JsonSchema): unknown[] | undefined {
  return 'const' in schema ? [schema.const] : schema.enum;
}

/** The words to choose from, if the schema is a list of such. */
export function wordsOf(schema: JsonSchema): string[] | undefined {
  return schema.type === 'array' ? asObject(schema.items).enum?.map(String) : undefined;
}

/** A nullable schema has its description on the alternative that is not null. */
export function descriptionOf(schema: JsonSchema): string {
  return schema.description ?? schema.anyOf?.[0]?.description ?? '';
}
