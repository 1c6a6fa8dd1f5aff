import { toSingleLine } from '../../core/text.ts';

type Cell = string | number | null;

/** Prints aligned columns, numbers to the right. Users' text cannot move the cursor or break a line. */
export function printTable(rows: readonly (readonly Cell[])[]): void {
  const texts = rows.map((row) => row.map((cell) => toSingleLine(String(cell ?? '-'))));
  const widthOf = (column: number): number =>
    texts.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const columns = (texts[0] ?? []).map((_, column) => ({
    width: widthOf(column),
    isNumeric: rows.some((row) => typeof row[column] === 'number'),
  }));
  for (const row of texts) {
    const cells = columns.map(({ width, isNumeric }, column) => {
      const text = row[column] ?? '';
      return isNumeric ? text.padStart(width) : text.padEnd(width);
    });
    console.log(cells.join('  ').trimEnd());
  }
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, undefined, 2));
}
