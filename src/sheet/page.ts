// Which squares are on the glass. No square ever slides: when the glass is full, she begins again at its start.
import type { Layout } from './layout'
import type { Sheet } from './sheet'

export interface Page {
  /** The square in the first place on the glass. */
  readonly first: number
  /** The end of the page before, which stays where it was while she may still add to it. */
  readonly kept: Kept | null
}

interface Kept {
  /** Its first place on the glass, and the square there. */
  readonly place: number
  readonly from: number
  /** The square that the page was turned for. */
  readonly next: number
}

type Position = Pick<Sheet, 'due' | 'last'> & { readonly squares: { readonly length: number } }

/** A whole line is kept, unless the glass has only the one. */
const keptCount = ({ perLine, lines }: Layout): number => (lines > 1 ? perLine : 1)

const isIn = (value: number | null, from: number, count: number): boolean =>
  value !== null && value >= from && value < from + count

/** For each place on the glass, its square, or `null` if it stays bare. */
export function squaresOn({ first, kept }: Page, layout: Layout, room: number): (number | null)[] {
  const count = keptCount(layout)
  return Array.from({ length: layout.perLine * layout.lines }, (_, place) => {
    const isKept = kept && isIn(place, kept.place, count)
    const at = isKept ? kept.from + place - kept.place : first + place
    const isTwice = kept && !isKept && isIn(at, kept.from, count)
    return isIn(at, 0, room) && !isTwice ? at : null
  })
}

/** With the due square and the letter before it in view, and no line left bare that could show a letter. */
export function openPage({ due, squares }: Position, layout: Layout): Page {
  const at = due ?? squares.length - 1
  const place = at % (layout.perLine * layout.lines)
  const first = at - (place === 0 && at > 0 ? keptCount(layout) : place)
  const lastFirst = (Math.ceil(squares.length / layout.perLine) - layout.lines) * layout.perLine
  return { first: Math.max(0, Math.min(first, lastFirst)), kept: null }
}

/** The page for the sheet as it now is: the same object, unless it must change. */
export function turnedPage(before: Page, sheet: Position, layout: Layout): Page {
  const { due, last, squares } = sheet
  const count = keptCount(layout)
  const page =
    before.kept && isSpent(before.first, before.kept, sheet, count) ? { ...before, kept: null } : before
  const shown = squaresOn(page, layout, squares.length)
  if (due === null && last !== null) return page
  if (shown.includes(due ?? squares.length - 1)) return page
  const lastPlace = last === null ? -1 : shown.indexOf(last)
  if (due === null || last === null || lastPlace < 0) return openPage(sheet, layout)
  const own = { first: last - lastPlace, kept: null }
  if (squaresOn(own, layout, squares.length).includes(due)) return own
  const place = lastPlace - (lastPlace % count)
  return {
    first: place === 0 ? due - count : due,
    kept: { place, from: own.first + place, next: due },
  }
}

/** It stays through her next letter, unless it lies where the one after that goes, and for good past the sheet's end. */
function isSpent(
  first: number,
  { place, from, next }: Kept,
  { due, last, squares }: Position,
  count: number,
): boolean {
  if (isIn(last, from, count) || first + place >= squares.length) return false
  return last !== next || isIn(next + 1, first + place, count) || isIn(due, first + place, count)
}
