import type { Group } from './groups'

/** A page to turn to, by its number in its group or by a thing on it. -1 is the last. */
export interface Turn {
  readonly group: Pick<Group, 'place' | 'number'>
  readonly page: number | { readonly with: string }
}

export interface Turns {
  readonly previous: Turn
  readonly next: Turn
}

/** How many of a place's pages the map shows at once. */
export const PAGES_ON_MAP = 9

/** Where the arrows lead from one of a group's `pages`, `step` pages at a time and round all of `groups`. */
export function turnsFrom(
  groups: readonly Group[],
  group: Group,
  page: number,
  pages: number,
  step = 1,
): Turns | undefined {
  if (groups.length === 1 && pages <= step) return undefined
  const beside = (way: number): Group =>
    groups[(groups.indexOf(group) + way + groups.length) % groups.length] ?? group
  const first = page - (page % step)
  return {
    previous: first > 0 ? { group, page: first - step } : { group: beside(-1), page: -1 },
    next: first + step < pages ? { group, page: first + step } : { group: beside(1), page: 0 },
  }
}
