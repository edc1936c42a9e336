/** Remembers what `compute` gives for each key. */
export function memo<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** Computes a value when it is first wanted. */
export function once<V>(compute: () => V): () => V {
  const remembered = memo(compute);
  return () => remembered(undefined);
}
