export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The values that are not missing. */
export function known(values: readonly (number | null | undefined)[]): number[] {
  return values.filter((value) => typeof value === 'number');
}

/** The first item with the greatest score. An item whose score is `null` does not count. */
export function maxBy<Item>(
  items: readonly Item[],
  score: (item: Item) => number | null,
): Item | undefined {
  let best: Item | undefined;
  let bestScore = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value === null || value <= bestScore) continue;
    best = item;
    bestScore = value;
  }
  return best;
}

export function minBy<Item>(
  items: readonly Item[],
  score: (item: Item) => number | null,
): Item | undefined {
  return maxBy(items, (item) => {
    const value = score(item);
    return value === null ? null : -value;
  });
}

/** Of the values that are not missing, or `null` if all are. */
export function mean(values: readonly (number | null | undefined)[]): number | null {
  const present = known(values);
  return present.length > 0 ? sum(present) / present.length : null;
}
