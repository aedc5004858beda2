/** Works something out once for each letter or mark, when it is first needed. */
export function memoised<T>(build: (kana: string) => T): (kana: string) => T {
  const cache = new Map<string, T>()
  return (kana) => {
    const value = cache.get(kana) ?? build(kana)
    cache.set(kana, value)
    return value
  }
}

/** Works one thing out when it is first needed. */
export function once<T>(build: () => T): () => T {
  let value: T | undefined
  return () => (value ??= build())
}
