/** Remembers what `compute` gives for each key. */
export function memo<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined || known.has(key)) return found as V;
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

/** Computes a value when it is first wanted. */
export function once<V>(compute: () => V): () => V {
  const remembered = memo(compute);
  return () => remembered(undefined);
}
