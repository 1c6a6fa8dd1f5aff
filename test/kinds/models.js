// Changes to a model whose shape only its kind knows.

/** A copy in which each plain value is what `change` gives. A path is such as `.days[].high`. */
export function mapLeaves(value, change, path = '') {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change, `${path}[]`));
  if (value === null || typeof value !== 'object') return change(value, path);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapLeaves(item, change, `${path}.${key}`)]),
  );
}

export function leavesOf(model) {
  const leaves = [];
  mapLeaves(model, (value, path) => leaves.push({ value, path }));
  return leaves;
}
