// A flag for every field of every kind, and the mint body that the flags make.
import { type Command, Option } from 'commander';
import { coerceKeyword, coerceNumber } from '../../core/coerce.ts';
import { describeDefault, describeValues, removeCodeMarks } from '../../core/describe-values.ts';
import { invalidRequest } from '../../core/errors.ts';
import { admits, type JsonSchema, valuesOf, wordsOf } from '../../core/json-schema.ts';
import { type Field, type KindField, listCommonFields } from '../../embeds/request/field-list.ts';
import { listFields, listKindFields } from '../../embeds/request/field-list.ts';
import { mintFieldsOf } from '../../embeds/request/schema.ts';
import { DEFAULT_KIND, KINDS } from '../../kinds/index.ts';
import type { Kind } from '../../kinds/kind.ts';
import { readRouteFile } from './route-file.ts';

/** By the name of their field, as Commander gives them. */
export type MintFlags = Record<string, string | boolean | undefined>;

/** A field of the mint that means nothing without a signed URL. */
const HIDDEN = 'ttl_seconds';
/** The field whose flag takes a file's name in place of JSON. */
const FROM_FILE = 'route';
const CODE_WORD = /`(\w+)`/g;
const FIELD_NAMES = new Set(KINDS.flatMap((kind) => Object.keys(mintFieldsOf(kind))));
const JSON_START = /^\s*[[{]/;

function placeholderOf(schema: JsonSchema): string {
  if (schema.type === 'boolean') return '[boolean]';
  if (wordsOf(schema)) return '<a,b>';
  if (schema.type === 'integer' || schema.type === 'number') return '<number>';
  if (!admits(schema, 'string')) return '<json>';
  return schema.type === 'string' && !valuesOf(schema) ? `<${schema.format ?? 'text'}>` : '<value>';
}

function explain(schema: JsonSchema): string {
  const hasLimits = valuesOf(schema) ?? wordsOf(schema) ?? schema.maximum;
  const values = hasLimits === undefined ? '' : `(${describeValues(schema)})`;
  const description = schema.description?.replace(CODE_WORD, (code, word: string) =>
    FIELD_NAMES.has(word) ? `--${word}` : code,
  );
  const parts = [description, values, describeDefault(schema)];
  return removeCodeMarks(parts.filter(Boolean).join(' '));
}

function explainByKind(fields: readonly KindField[], all: readonly Kind[]): string {
  const lines = fields.map(({ kinds, schema }) => {
    const names = kinds.map(({ name }) => name).join(', ');
    return kinds.length === all.length ? explain(schema) : `[${names}] ${explain(schema)}`;
  });
  return lines.join('\n');
}

function createOption({ name, schema }: Field, help: string): Option {
  if (name === FROM_FILE) {
    return new Option(
      `--${name} <file>`,
      `${help} As JSON, or a GPX or GeoJSON file of up to 20 MB.`,
    );
  }
  return new Option(`--${name} ${placeholderOf(schema)}`, help).hideHelp(name === HIDDEN);
}

export function addMintFlags(command: Command, kinds = KINDS): void {
  const names = kinds.map(({ name }) => name).join(', ');
  const whenAbsent = `When absent, ${DEFAULT_KIND.name}, or the first that takes your other flags.`;
  command.option('--kind <kind>', `One of ${names}. ${whenAbsent}`);
  for (const namesakes of Map.groupBy(listKindFields(kinds), ({ name }) => name).values()) {
    command.addOption(createOption(namesakes[0] as Field, explainByKind(namesakes, kinds)));
  }
  for (const field of listCommonFields()) {
    command.addOption(createOption(field, explain(field.schema)));
  }
}

/** Flags that the default kind does not take point to the first kind that takes most of them. */
function inferKind(given: readonly string[], kinds: readonly Kind[]): Kind {
  const telling = given.filter((name) => !Object.hasOwn(DEFAULT_KIND.fields, name));
  const taken = ({ fields }: Kind): number =>
    telling.filter((name) => Object.hasOwn(fields, name)).length;
  return kinds.reduce((best, kind) => (taken(kind) > taken(best) ? kind : best), DEFAULT_KIND);
}

function parseJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalidRequest(`--${name} is not valid JSON. Put it in single quotes.`, name);
  }
}

/** The mint reads plain numbers and booleans from text by itself. */
function readFlag(text: string, { name, schema }: Field): unknown {
  if (admits(schema, 'object', 'array') && JSON_START.test(text)) return parseJson(name, text);
  if (name === FROM_FILE) return readRouteFile(text);
  if (wordsOf(schema)) return text.split(/[\s,]+/).filter(Boolean);
  return admits(schema, 'string') && admits(schema, 'number') ? coerceNumber(text) : text;
}

/** The mint body of the flags that `addMintFlags` added. Leave a command's own flags out. */
export function toMintBody(flags: MintFlags, kinds = KINDS): Record<string, unknown> {
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  const names = given.map(([name]) => name);
  const kind =
    kinds.find(({ name }) => name === coerceKeyword(flags.kind)) ?? inferKind(names, kinds);
  const fields = [...listFields(kind.fields), ...listCommonFields()];
  const values = given.map(([name, value]): [string, unknown] => {
    const field = fields.find((known) => known.name === name);
    return [name, field && typeof value === 'string' ? readFlag(value, field) : value];
  });
  return { kind: kind.name, ...Object.fromEntries(values) };
}
