// Writes JSON Schema as TypeScript.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, type Options } from 'prettier';
import { describeDefault, describeRange } from '../../src/core/describe-values.ts';
import { asObject, choicesOf, descriptionOf, valuesOf } from '../../src/core/json-schema.ts';
import type { JsonSchema } from '../../src/core/json-schema.ts';
import { packageRoot } from '../../src/core/package.ts';

/** Lines of this length fit Prettier's width at any usual depth. It does not wrap comments. */
const COMMENT_LINE = /\S.{0,87}(?=\s|$)|\S+/g;

const FORMAT_NOTES: Record<string, string> = { date: '`YYYY-MM-DD`.', 'date-time': 'ISO 8601.' };

/** The declarations of the objects that have a `title`, by that title. */
export type NamedTypes = Map<string, string>;

export function writeComment(...paragraphs: string[]): string {
  const wrapped = paragraphs.filter(Boolean).map((text) => text.match(COMMENT_LINE) ?? []);
  if (wrapped.length === 0) return '';
  if (wrapped.flat().length === 1) return `/** ${wrapped.flat().join('')} */\n`;
  const lines = wrapped.map((paragraph) => paragraph.map((line) => ` * ${line}\n`).join(''));
  return `/**\n${lines.join(' *\n')} */\n`;
}

/** A field's description, with what its type cannot say. */
export function explain(schema: JsonSchema): string {
  const [first = {}, ...others] = choicesOf(schema).filter(({ type }) => type !== 'null');
  const only = others.length === 0 ? first : {};
  const range = describeRange(only.minimum, only.maximum);
  const count = describeRange(only.minItems, only.maxItems);
  const notes = [
    descriptionOf(schema),
    FORMAT_NOTES[only.format ?? ''],
    range && `Range: ${range}.`,
    count && `Length: ${count}.`,
    describeDefault(schema),
  ];
  return notes.filter(Boolean).join(' ');
}

export function writeUnion(types: readonly string[]): string {
  return [...new Set(types)].join(' | ') || 'never';
}

export function writeLiterals(values: Iterable<unknown>): string {
  return writeUnion([...values].map((value) => JSON.stringify(value)));
}

function writeObject(schema: JsonSchema, named: NamedTypes): string {
  const { properties = {}, required = [], title } = schema;
  const members = Object.entries(properties).map(([name, node]) => {
    const field = asObject(node);
    const mark = required.includes(name) ? '' : '?';
    return `${writeComment(explain(field))}${name}${mark}: ${writeType(field, named)};`;
  });
  if (members.length === 0) return 'object';
  const body = `{\n${members.join('\n')}\n}`;
  if (!title) return body;
  const declaration = `export interface ${title} ${body}`;
  const known = named.get(title) ?? writeComment(schema.description ?? '') + declaration;
  if (!known.endsWith(declaration))
    throw new Error(`Two different objects have the title ${title}.`);
  named.set(title, known);
  return title;
}

function writeChoice(schema: JsonSchema, named: NamedTypes): string {
  const values = valuesOf(schema);
  if (values) return writeLiterals(values);
  if (schema.type === 'object') return writeObject(schema, named);
  if (schema.type === 'integer') return 'number';
  if (schema.type !== 'array') return String(schema.type ?? 'unknown');
  // A tuple is written as a list, which is the type that parsed JSON has.
  const items = [schema.prefixItems ?? [], schema.items || []].flat();
  const types = items.map((item) => writeType(asObject(item), named));
  return `readonly (${types.length > 0 ? writeUnion(types) : 'unknown'})[]`;
}

export function writeType(schema: JsonSchema, named: NamedTypes): string {
  return writeUnion(choicesOf(schema).map((choice) => writeChoice(choice, named)));
}

export function formatTypeScript(source: string): Promise<string> {
  const options = JSON.parse(
    readFileSync(join(packageRoot(), '.prettierrc.json'), 'utf8'),
  ) as Options;
  return format(source, { ...options, plugins: [], parser: 'babel-ts' });
}
