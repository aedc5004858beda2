/** Works something out once for each letter, alphabet or mark, when it is first needed. */
export function memoised<Key, T>(build: (key: Key) => T): (key: Key) => T {
  const cache = new Map<Key, T>()
  return (key) => {
    const value = cache.get(key) ?? build(key)
    cache.set(key, value)
    return value
  }
}

/** Works one thing out when it is first needed. */
export function once<T>(build: () => T): () => T {
  let value: T | undefined
  return () => (value ??= build())
}
