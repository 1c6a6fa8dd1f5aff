import { describeDefault, describeValues, formatCodeList } from '../../core/describe-values.ts';
import { asObject, choicesOf, descriptionOf, type JsonSchema } from '../../core/json-schema.ts';

export function formatTable(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

/** The objects that a schema is, lists or offers, each with the path that leads to its fields. */
function findNestedObjects(schema: JsonSchema, path: string): [prefix: string, JsonSchema][] {
  return choicesOf(schema).flatMap((choice): [string, JsonSchema][] => {
    if (choice.type === 'array') return findNestedObjects(asObject(choice.items), `${path}[]`);
    return choice.properties ? [[`${path}.`, choice]] : [];
  });
}

interface TableOptions {
  /** How many levels of nested objects get rows too. */
  depth?: number;
  /** In a request few fields are required, and in a reply few are optional. */
  mark?: 'required' | 'optional' | 'none';
}

function fieldRows(schema: JsonSchema, prefix: string, showing: TableOptions): string[][] {
  const { depth = 0, mark = 'required' } = showing;
  return Object.entries(schema.properties ?? {}).flatMap(([name, node]) => {
    const field = asObject(node);
    const presence = schema.required?.includes(name) ? 'required' : 'optional';
    const meaning = [
      presence === mark && (mark === 'required' ? '**Required.**' : 'Not always there.'),
      descriptionOf(field),
      describeDefault(field),
    ];
    const row = [
      formatCodeList([prefix + name]),
      describeValues(field),
      meaning.filter(Boolean).join(' '),
    ];
    if (depth === 0) return [row];
    const nested = findNestedObjects(field, prefix + name);
    // What one of several shapes requires, the field does not.
    const inner = { depth: depth - 1, mark: nested.length > 1 ? 'none' : mark } as const;
    return [row, ...nested.flatMap(([path, object]) => fieldRows(object, path, inner))];
  });
}

export function fieldTable(schema: JsonSchema, showing: TableOptions = {}): string {
  const rows = fieldRows(schema, '', showing);
  const columns = rows.some(([, , meaning]) => meaning) ? 3 : 2;
  const cut = (cells: string[]): string[] => cells.slice(0, columns);
  return formatTable(cut(['Field', 'Values', 'Meaning']), rows.map(cut));
}
