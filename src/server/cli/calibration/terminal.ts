import { percent } from '../../../calibration/verdict.ts';

const CLEAR_LINE = '\r\u001B[K';

export interface Progress {
  show(step: string, share?: number): void;
  clear(): void;
}

/** One line that rewrites itself. A pipe or a log gets none of it. */
export function createProgress(stream: NodeJS.WriteStream): Progress {
  const write = (text: string): void => {
    if (stream.isTTY) stream.write(CLEAR_LINE + text);
  };
  return {
    show: (step, share) => write(share === undefined ? `${step}…` : `${step}… ${percent(share)}`),
    clear: () => write(''),
  };
}

export function formatColumns(rows: readonly string[][], align: 'padStart' | 'padEnd'): string {
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lineOf = (row: string[]): string =>
    row.map((cell, column) => cell[align](widthOf(column))).join('  ');
  return rows.map((row) => lineOf(row).trimEnd()).join('\n');
}
