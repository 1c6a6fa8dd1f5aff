export interface Result {
  work: string;
  measured: string;
  target: string;
  met: boolean;
}

/** Replies a second, by who sent them. */
export type Rates = Record<string, number>;

export interface Findings {
  results: Result[];
  rates?: Rates;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

export function formatFigure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: value < 10 ? 2 : 3 });
}

export function atLeast(work: string, value: number, least: number, unit: string): Result {
  const measured = `${formatFigure(value)} ${unit}`;
  return { work, measured, target: `at least ${least}`, met: value >= least };
}

export function under(work: string, value: number, most: number, unit: string): Result {
  const measured = `${formatFigure(value)} ${unit}`;
  return { work, measured, target: `under ${most}`, met: value < most };
}

export function formatTable(results: readonly Result[]): string {
  const rows = results.map(
    ({ work, measured, target, met }) =>
      `| ${work} | ${measured} | ${target} | ${met ? 'yes' : '**no**'} |`,
  );
  return ['| Work | Measured | Target | Met |', '| --- | --- | --- | --- |', ...rows].join('\n');
}
