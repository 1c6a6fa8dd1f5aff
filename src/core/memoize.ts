/** Remembers every result, so it is for keys that are few. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Value;
  };
}

export function once<Value>(compute: () => Value): () => Value {
  let result: Value | undefined;
  return () => (result ??= compute());
}
