// Puts a schema into words, for the guide, the command line's help and the client's types.
import { choicesOf, type JsonSchema, valuesOf, wordsOf } from './json-schema.ts';

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  integer: 'whole number',
  'date-time': 'date and time',
  date: 'date',
  uri: 'URL',
  uuid: 'UUID',
  email: 'e-mail address',
};

function formatValue(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function formatCodeList(values: readonly unknown[]): string {
  return values.map((value) => `\`${formatValue(value)}\``).join(', ');
}

/** "`a`, `b` or `c`". */
export function formatCodeChoice(values: readonly string[]): string {
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' });
  return list.format(values.map((value) => `\`${value}\``));
}

/** For a place that shows no Markdown. */
export function removeCodeMarks(text: string): string {
  return text.replaceAll('`', '');
}

export function describeRange(least: number | undefined, most: number | undefined): string {
  if (most === undefined) return '';
  return least === undefined ? `up to ${most}` : `${least} to ${most}`.replaceAll('-', '−');
}

function describeList(schema: JsonSchema): string {
  const words = wordsOf(schema);
  if (words) return `list from ${formatCodeList(words)}`;
  const { minItems, maxItems } = schema;
  if (maxItems !== undefined) return `list of ${describeRange(minItems, maxItems)}`;
  return minItems ? `list of ${minItems} or more` : 'list';
}

function describeChoice(schema: JsonSchema): string {
  if (schema.type === 'null') return '`null`';
  if (schema.type === 'array') return describeList(schema);
  const values = valuesOf(schema);
  if (values) return formatCodeList(values);
  const type = String(schema.type ?? 'anything');
  return (
    describeRange(schema.minimum, schema.maximum) || (TYPE_NAMES[schema.format ?? type] ?? type)
  );
}

/** What a schema admits, in a few words. */
export function describeValues(schema: JsonSchema): string {
  return [...new Set(choicesOf(schema).map(describeChoice))].join(' or ');
}

/** A sentence, or nothing for a schema without a default. */
export function describeDefault(schema: JsonSchema): string {
  return schema.default === undefined ? '' : `Default: ${formatCodeList([schema.default])}.`;
}
