import { asObject, type JsonSchema } from '../openapi/json-schema.ts';

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  integer: 'whole number',
  'date-time': 'date and time',
  date: 'date',
  uri: 'URL',
  uuid: 'UUID',
  email: 'e-mail address',
};

export function formatTable(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

export function formatCodeList(values: readonly unknown[]): string {
  return values.map((value) => `\`${String(value)}\``).join(', ');
}

function describeRange(least: number | undefined, most: number | undefined): string {
  if (most === undefined) return '';
  return least === undefined ? `up to ${most}` : `${least} to ${most}`.replaceAll('-', '−');
}

/** What a schema admits, in a few words. */
export function describeValues(schema: JsonSchema): string {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.map(describeValues).join(' or ');
  if (Array.isArray(schema.type)) {
    return schema.type.map((type) => describeValues({ ...schema, type })).join(' or ');
  }
  if (schema.type === 'null') return '`null`';
  if (schema.enum || 'const' in schema) return formatCodeList(schema.enum ?? [schema.const]);
  if (schema.type === 'array') {
    const count = describeRange(schema.minItems, schema.maxItems);
    return count ? `list of ${count}` : 'list';
  }
  const type = schema.type ?? 'anything';
  return (
    describeRange(schema.minimum, schema.maximum) || (TYPE_NAMES[schema.format ?? type] ?? type)
  );
}

/** The object that a schema is, lists or offers, with the mark that leads to its fields. */
function findNestedObject(schema: JsonSchema): [mark: string, JsonSchema] {
  if (schema.type === 'array') return ['[].', asObject(schema.items)];
  return ['.', schema.anyOf?.find((choice) => choice.properties) ?? schema];
}

interface TableOptions {
  /** How many levels of nested objects get rows too. */
  depth?: number;
  /** In a request few fields are required, and in a reply few are optional. */
  mark?: 'required' | 'optional';
}

function fieldRows(schema: JsonSchema, prefix: string, showing: TableOptions): string[][] {
  const { depth = 0, mark = 'required' } = showing;
  return Object.entries(schema.properties ?? {}).flatMap(([name, node]) => {
    const field = asObject(node);
    const presence = schema.required?.includes(name) ? 'required' : 'optional';
    const meaning = [
      presence === mark && (mark === 'required' ? '**Required.**' : 'Not always there.'),
      field.description ?? field.anyOf?.[0]?.description,
      field.default !== undefined && `Default: ${formatCodeList([field.default])}.`,
    ];
    const row = [
      formatCodeList([prefix + name]),
      describeValues(field),
      meaning.filter(Boolean).join(' '),
    ];
    if (depth === 0) return [row];
    const [joint, inner] = findNestedObject(field);
    return [row, ...fieldRows(inner, prefix + name + joint, { mark, depth: depth - 1 })];
  });
}

export function fieldTable(schema: JsonSchema, showing: TableOptions = {}): string {
  const rows = fieldRows(schema, '', showing);
  const columns = rows.some(([, , meaning]) => meaning) ? 3 : 2;
  const cut = (cells: string[]): string[] => cells.slice(0, columns);
  return formatTable(cut(['Field', 'Values', 'Meaning']), rows.map(cut));
}
