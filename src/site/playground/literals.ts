/** How a language writes what JSON can hold. */
export interface Dialect {
  indent: string;
  string(text: string): string;
  key(name: string): string;
  /** The words for `true`, `false` and `null`, where they differ. */
  words?: Readonly<Record<string, string>>;
  trailingComma: boolean;
}

/** One word to a POSIX shell, in which nothing is expanded. */
export function quoteForShell(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

function quoteSingly(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

const quote = (text: string): string => JSON.stringify(text);

export const JSON_DIALECT: Dialect = {
  indent: '  ',
  string: quote,
  key: quote,
  trailingComma: false,
};

export const TYPESCRIPT: Dialect = {
  indent: '  ',
  string: quoteSingly,
  key: (name) => (/^[a-z_]+$/.test(name) ? name : quoteSingly(name)),
  trailingComma: true,
};

/** Every escape that JSON.stringify writes means the same in Python. */
export const PYTHON: Dialect = {
  indent: '    ',
  string: quote,
  key: quote,
  words: { true: 'True', false: 'False', null: 'None' },
  trailingComma: true,
};

/** A list or an inner object of plain values stays on one line. Others get a line for each item. */
export function formatLiteral(value: unknown, dialect: Dialect, depth = 0): string {
  if (typeof value === 'string') return dialect.string(value);
  if (typeof value !== 'object' || value === null) {
    const word = JSON.stringify(value);
    return dialect.words?.[word] ?? word;
  }
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(([name, item]) => {
    const written = formatLiteral(item, dialect, depth + 1);
    return isList ? written : `${dialect.key(name)}: ${written}`;
  });
  const [open, close] = isList ? '[]' : '{}';
  if (items.length === 0) return `${open}${close}`;
  const isFlat = Object.values(value).every((item) => typeof item !== 'object' || item === null);
  if (isFlat && isList) return `[${items.join(', ')}]`;
  if (isFlat && depth > 0) return `{ ${items.join(', ')} }`;

  const margin = dialect.indent.repeat(depth);
  const lines = items.map((item) => margin + dialect.indent + item).join(',\n');
  return `${open}\n${lines}${dialect.trailingComma ? ',' : ''}\n${margin}${close}`;
}
