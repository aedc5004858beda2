export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0)

export const mean = (values: readonly number[]): number => sum(values) / values.length

export const median = (values: readonly number[]): number =>
  [...values].sort((a, b) => a - b)[values.length >> 1] ?? 0

export const shareOf = <T>(items: readonly T[], counts: (item: T, index: number) => boolean): number =>
  items.filter(counts).length / items.length

/** The items sorted into groups 0, 1, 2 and so on, with empty groups left out. */
export function grouped<T>(items: readonly T[], groupOf: (item: T) => number): T[][] {
  const groups: T[][] = []
  for (const item of items) (groups[groupOf(item)] ??= []).push(item)
  return groups.filter((group) => group.length > 0)
}
