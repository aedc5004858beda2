/** Measures each item once, so the measure may use chance. Ties keep their order. */
export function lowestFirst<T>(items: readonly T[], measure: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, value: measure(item) }))
    .sort((a, b) => a.value - b.value)
    .map(({ item }) => item)
}

/** The first of each list, then the second of each, and so on. */
export function inTurns<T>(lists: readonly (readonly T[])[]): T[] {
  const longest = Math.max(0, ...lists.map((list) => list.length))
  const turns: T[] = []
  for (let at = 0; at < longest; at++) for (const list of lists) turns.push(...list.slice(at, at + 1))
  return turns
}

/** Cuts the list into runs of this length. The last may be shorter. */
export const inRuns = <T>(items: readonly T[], length: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / length) }, (_, at) =>
    items.slice(at * length, (at + 1) * length),
  )
