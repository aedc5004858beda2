import { headerOf, isForWriting, type Heading } from '../../../words/typed/headings'
import { headingsOf, type Line } from '../../../words/typed/splitHeader'
import type { Column } from './columnsOf'
import type { RosterRole } from './roles'

type Headings = readonly (Heading | null)[]

const ROLES = {
  written: { whole: 'name', family: 'family', given: 'given' },
  furigana: { whole: 'reading', family: 'familyReading', given: 'givenReading' },
  romaji: { whole: 'romaji', family: 'unused', given: 'romaji' },
} as const

const isReading = (heading: Heading | null | undefined) =>
  heading?.holds === 'furigana' || heading?.holds === 'romaji'

/** What each column is for, or `null` if the header names no child. */
export function rolesByHeadings(lines: readonly Line[], columns: readonly Column[]): RosterRole[] | null {
  const at = lines.findIndex(({ is }) => is === 'header')
  const header = lines[at]?.cells ?? []
  const said = underGroups(headingsOf(lines), lines[at - 1]?.cells ?? [])
  if (columns.length < 2 || !said.some(isForWriting)) return null
  const headings = withOwners(withUnheaded(withGivenNames(said, columns), header, columns), columns)
  const hasFurigana = headings.some((heading) => isForWriting(heading) && heading?.holds === 'furigana')
  // Each time that the first heading of a child comes again, another child begins.
  const first = header.find(
    (_, index) => headings[index] && headings[index].whose !== 'adult' && headings[index].holds !== 'other',
  )
  const used = new Set<RosterRole>()
  return columns.map(({ at }) => {
    const role = roleOf(headings[at], hasFurigana)
    if (header[at] === first && used.has(role)) used.clear()
    return used.has(role) || !used.add(role) ? 'unused' : role
  })
}

function roleOf(heading: Heading | null | undefined, hasFurigana: boolean): RosterRole {
  if (!heading || heading.whose === 'adult' || heading.holds === 'other') return 'unused'
  const { holds, part } = heading
  if (holds === 'number' || holds === 'age') return holds
  return ROLES[holds === 'romaji' && part && !hasFurigana ? 'furigana' : holds][part ?? 'whole']
}

/** 保護者 in a merged cell above the header speaks for every column under it. */
function underGroups(headings: Headings, above: readonly string[]): Headings {
  let whose: Heading['whose']
  const grouped = headings.map((heading, at) => {
    if (above[at]) whose = headerOf([above[at]])?.[0]?.whose
    return heading && whose ? { whose, ...heading } : heading
  })
  return grouped.some(isForWriting) ? grouped : headings
}

/** 園児名 and 名前 stand over a whole name, but over the given name if the family name has a column of its own. */
function withGivenNames(headings: Headings, columns: readonly Column[]): Headings {
  return headings.map((heading, at) => {
    if (!heading || heading.part || !isForWriting(heading) || columns[at]?.spaced) return heading
    const isLike = (other: Heading | null) => isForWriting(other) && other?.holds === heading.holds
    const followsFamily = headings.slice(0, at).filter(isLike).pop()?.part === 'family'
    const hasGiven = headings.some((other) => isLike(other) && other?.part === 'given')
    return followsFamily && !hasGiven ? { ...heading, part: 'given' } : heading
  })
}

/** A blank heading leaves it to the cells: ages, or the given names under a 氏名 that spans two columns. */
function withUnheaded(headings: Headings, header: readonly string[], columns: readonly Column[]): Headings {
  const isHalf = (column: Column | undefined) => column?.kind === 'name' && !column.spaced
  const spans = (at: number) =>
    isForWriting(headings[at]) &&
    !headings[at]?.part &&
    !header[at + 1] &&
    isHalf(columns[at]) &&
    isHalf(columns[at + 1]) &&
    (columns[at]?.familyNames ?? 0) > 0
  return columns.map(({ at, kind }): Heading | null => {
    const [before, heading = null] = [headings[at - 1], headings[at]]
    if (heading) return spans(at) ? { ...heading, part: 'family' } : heading
    if (before && spans(at - 1)) return { ...before, part: 'given' }
    return kind === 'age' ? { holds: 'age' } : null
  })
}

/** A reading belongs to the name beside it: the one before, unless the sheet puts its readings first. */
function withOwners(headings: Headings, columns: readonly Column[]): Headings {
  const namesChild = headings.some((heading) => heading?.whose === 'child' && heading.holds === 'written')
  const several = headings.filter(isReading).length > 1
  const names = columns.flatMap(({ at, kind, spaced }): (Heading & { at: number })[] => {
    const heading = headings[at]
    if (!heading)
      return several && kind === 'name' && spaced ? [{ at, holds: 'written', whose: 'adult' }] : []
    if (heading.holds !== 'written') return []
    // Beside 園児名, a bare 氏名 is whoever filled in the form.
    return [{ ...heading, at, whose: heading.whose ?? (namesChild && !heading.part ? 'adult' : undefined) }]
  })
  const readingsFirst = headings.findIndex(isReading) < (names[0]?.at ?? 0)
  return headings.map((heading, at) => {
    if (!heading || !isReading(heading)) return heading && (names.find((name) => name.at === at) ?? heading)
    const owner = readingsFirst
      ? names.find((name) => name.at > at)
      : names.filter((name) => name.at < at).pop()
    // After 姓 and 名 together, one ふりがな reads both.
    const part = columns[at]?.spaced || !several ? undefined : owner?.part
    return { whose: owner?.whose, part, ...heading }
  })
}
