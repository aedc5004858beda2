import { toHiragana } from '../../../kana/chart'
import { mostly } from '../../../words/typed/listTable'
import { couldRead } from '../../../words/typed/phrasesOf'
import { writingOf, type Writing } from '../../../words/typed/writing'
import { isFamilyName } from '../isFamilyName'
import { likeness } from '../likeness'
import { AGES } from '../names'
import type { Column } from './columnsOf'
import { holdsThings } from './holdsThings'
import type { RosterRole } from './roles'

/** One way of writing a name: a column of whole names, or of family names and then one of given names. */
interface Name {
  readonly columns: readonly Column[]
  readonly cells: readonly string[]
  readonly writing: Writing
}

export interface Guess {
  readonly roles: readonly RosterRole[]
  /** Whether every name found a place, and every child of a row has the same columns. A typed line seldom does. */
  readonly regular: boolean
  /** Columns of single names that could as well be taken another way. */
  readonly doubts: readonly number[]
}

/** A few given names pass for family names, and many family names are not known. */
const FAMILY_SHARE = 0.25
/** Most family names have this many kana, and most given names fewer. */
const LONG_NAME = 4

const isName = ({ kind }: Column) => kind === 'name'
const isNumber = ({ kind }: Column) => kind === 'number'
/** A number or a date at its start gives a row to one child. */
const isKey = ({ kind }: Column) => kind === 'number' || kind === 'date'
const holdsFamilyNames = ({ familyNames, filled }: Column) => familyNames >= filled.length * FAMILY_SHARE
const partsOf = (name: string) => toHiragana(name).split(/[ ・]/)

/** What each column is for in a table with no header, by what its cells hold. */
export function rolesByCells(columns: readonly Column[]): Guess {
  const roles = new Map<number, RosterRole>()
  const doubts: number[] = []
  const children = halvesOf(columns).flatMap((half) => {
    const found = childrenIn(half)
    doubts.push(...doubtsAbout(found).map(({ at }) => at))
    for (const names of found) for (const [at, role] of rolesOfNames(names)) roles.set(at, role)
    for (const [at, role] of rolesOfNumbers(half, roles)) roles.set(at, role)
    return found
  })
  const shapes = new Set(children.map((names) => names.flatMap(({ columns }) => columns).length))
  return {
    roles: columns.map(({ at }) => roles.get(at) ?? 'unused'),
    regular: shapes.size === 1 && columns.filter(isName).every(({ at }) => roles.has(at)),
    doubts,
  }
}

/** Two single names side by side may be two children, one child's two names, or a child and her class. */
function doubtsAbout(children: readonly (readonly Name[])[]): Column[] {
  const singles = children.flatMap((names) => (isSingle(names) ? (names[0]?.columns ?? []) : []))
  const unproven = children.flatMap((names) => {
    const pairs = names.map(({ columns }) => columns).filter(({ length }) => length > 1)
    return pairs.flat().some(holdsFamilyNames) ? [] : (pairs[0] ?? [])
  })
  return [...(singles.length > 1 ? singles : []), ...unproven]
}

/** Whether all that the row has of a child is one name, with no space in it. */
function isSingle(names: readonly Name[]): boolean {
  const [column, ...others] = names.flatMap(({ columns }) => columns)
  return others.length === 0 && column?.spaced === false
}

/** A blank column, or a second run of numbers, parts the halves of a class. */
function halvesOf(columns: readonly Column[]): Column[][] {
  const halves: Column[][] = []
  let half: Column[] = []
  columns.forEach((column, at) => {
    const names = half.filter(isName)
    const next = columns.slice(at + 1).find(isName)
    const isGap = column.kind === 'empty' || (isKey(column) && !column.repetitive && isNumbered(half))
    if (isGap && next && names.some((name) => name.writing === next.writing && !areKin(name, next))) {
      halves.push(half)
      half = []
    }
    half.push(column)
  })
  return [...halves, half]
}

const isNumbered = (half: readonly Column[]): boolean =>
  half.slice(0, Math.max(0, half.findIndex(isName))).some(isKey)

type Cells = Pick<Name, 'cells'>

function inMostRows(a: Cells, b: Cells, test: (a: string, b: string) => boolean): boolean {
  const rows = a.cells
    .map((cell, row) => [cell, b.cells[row] ?? ''] as const)
    .filter((row) => row.every(Boolean))
  return mostly(rows, (row) => test(...row))
}

/** A parent has her child's family name. */
const areKin = (a: Cells, b: Cells): boolean =>
  inMostRows(a, b, (x, y) => partsOf(x).some((part) => partsOf(y).includes(part)))

function isReadAs(written: string, kana: string): boolean {
  if (writingOf(written) === 'kanji')
    return couldRead(written, kana) || partsOf(written).length > partsOf(kana).length
  if (writingOf(written) === 'kana') return partsOf(written).join('').endsWith(partsOf(kana).join(''))
  return written.split(' ').some((latin) => partsOf(kana).some((part) => likeness(latin, part) > 0))
}

/** Whether the two write one name in two ways. */
function agree(a: Name, b: Name): boolean {
  if (b.writing === 'kana') return inMostRows(a, b, isReadAs)
  return a.writing === 'kana' ? inMostRows(b, a, isReadAs) : a.writing !== b.writing
}

/** For each child of a row, the ways in which her name is written. */
function childrenIn(half: readonly Column[]): Name[][] {
  const people: Name[][] = []
  for (const name of namesAmong(withoutClasses(withoutThings(half.filter(isName))), isNumbered(half))) {
    const person = people[people.length - 1]
    const [first] = person ?? []
    const isNew = person?.slice(1).every(({ writing }) => writing !== name.writing)
    if (person && first && isNew && agree(first, name)) person.push(name)
    else people.push([name])
  }
  const [hers = []] = people
  const [child] = hers
  // Anybody else in a numbered row is a parent or a teacher, unless both go by one name, as partners do.
  const isPartner = (names: readonly Name[]) =>
    [hers, names].every(
      (each) =>
        isSingle(each) && each[0]?.writing === child?.writing && mostly(each[0]?.cells ?? [], Boolean),
    )
  return people.filter((names, at) => {
    const [name] = names
    return at === 0 || (child && name && (!isNumbered(half) || isPartner(names)) && !areKin(child, name))
  })
}

/** Without classes and marks, if the rest is enough to spell the given names: さくら may be the reading of 桜. */
function withoutThings(names: readonly Column[]): readonly Column[] {
  const rest = names.filter((column) => !holdsThings(column))
  const spelt = rest.filter(({ writing }) => writing !== 'kanji')
  const isEnough = spelt.length * 2 >= rest.length && spelt.some((column) => !holdsFamilyNames(column))
  return isEnough ? rest : names
}

/** Classes have names such as そら too. But they repeat, or stand as single words beside whole names. */
function withoutClasses(names: readonly Column[]): readonly Column[] {
  const varied = names.filter(({ repetitive, familyNames }) => !repetitive || familyNames > 0)
  const full = varied.filter(({ spaced }) => spaced)
  const family = varied.findIndex(({ filled }) => mostly(filled, isFamilyName))
  const isBeforeSplitName = (column: Column, at: number) =>
    at < family &&
    column.familyNames === 0 &&
    [varied[family], varied[family + 1]].every((each) => each?.writing === column.writing)
  if (full.length === 0)
    return varied.length > 0 ? varied.filter((column, at) => !isBeforeSplitName(column, at)) : names
  const isReading = (column: Column) =>
    column.writing === 'kana' &&
    full.every(({ writing }) => writing !== 'kana') &&
    // One before the name must be long enough to read all of it.
    full.some((name) => name.at < column.at || inMostRows(name, column, (a, b) => b.length >= a.length))
  return varied.filter((column) => column.spaced || isReading(column))
}

/** Joins each column of family names to its given names. */
function namesAmong(columns: readonly Column[], numbered: boolean): Name[] {
  const names: Name[] = []
  let left = columns
  for (let first = left[0]; first; first = left[0]) {
    const isSplit = names.some((name) => name.columns.length > 1)
    const both = pairAt(left, isSplit || (numbered && couldBeFamilyNames(first))) ?? [first]
    const cells = first.cells.map((_, row) =>
      both
        .map(({ cells }) => cells[row])
        .join(' ')
        .trim(),
    )
    names.push({ columns: both, cells, writing: first.writing })
    left = left.filter((column) => !both.includes(column))
  }
  return names
}

/** Kanji tell little either way, but short names in kana are given names unless one is known to be a family's. */
const couldBeFamilyNames = ({ writing, familyNames, filled }: Column): boolean =>
  writing !== 'kana' || familyNames > 0 || mostly(filled, ({ length }) => length >= LONG_NAME)

/** The family names and the given names, if the first column is either. With no sign of it, both are given names. */
function pairAt(columns: readonly Column[], expected: boolean): Column[] | null {
  const [first, ...rest] = columns
  if (!first || first.spaced) return null
  // In 山田, さくら, やまだ, さくら the last two read the first two, whatever the second is written in.
  const [given, ...readings] = rest.filter(({ spaced }) => !spaced)
  const isRead = readings.length >= 2 && readings.slice(0, 2).every(({ writing }) => writing === 'kana')
  if (given && first.writing === 'kanji' && isRead) return [first, given]

  const second = rest.slice(0, 2).find(({ writing, spaced }) => writing === first.writing && !spaced)
  if (!second || areKin(first, second)) return null
  if (first.familyNames > second.familyNames && holdsFamilyNames(first)) return [first, second]
  const areOnlyTwo = rest.filter(({ writing }) => writing === first.writing).length === 1
  if (areOnlyTwo && mostly(second.filled, isFamilyName) && first.familyNames === 0) return [second, first]
  if (areOnlyTwo && first.writing === 'alphabet' && (expected || first.filled.length > 1))
    return [second, first]
  return areOnlyTwo && expected ? [first, second] : null
}

function rolesOfNames(names: readonly Name[]): (readonly [number, RosterRole])[] {
  const written = ['kanji', 'alphabet', 'kana'].flatMap((each) =>
    names.filter(({ writing }) => writing === each),
  )[0]
  return names.flatMap((name) => {
    const [whole, ...parts]: readonly RosterRole[] =
      name === written
        ? ['name', 'family', 'given']
        : name.writing === 'kana'
          ? ['reading', 'familyReading', 'givenReading']
          : ['romaji', 'unused', 'romaji']
    return name.columns.map(
      ({ at }, part) => [at, (name.columns.length > 1 ? parts[part] : whole) ?? 'unused'] as const,
    )
  })
}

/** Small numbers after a name are ages, and so are those before it if they repeat. */
function rolesOfNumbers(
  half: readonly Column[],
  names: ReadonlyMap<number, RosterRole>,
): [number, RosterRole][] {
  const found: [number, RosterRole][] = []
  let [afterName, aged] = [false, false]
  for (const column of half) {
    if (names.has(column.at))
      [afterName, aged] = [true, aged && !['name', 'family'].includes(names.get(column.at) ?? '')]
    const small = isNumber(column) && column.filled.every((cell) => AGES.includes(Number(cell)))
    if (
      aged ||
      !(
        column.kind === 'age' ||
        (small && (afterName || (column.repetitive && new Set(column.filled).size > 1)))
      )
    )
      continue
    found.push([column.at, 'age'])
    aged = true
  }
  const numbers = half.filter((column) => isNumber(column) && !found.some(([at]) => at === column.at))
  const number = numbers.find(({ repetitive }) => !repetitive) ?? numbers[0]
  return number ? [...found, [number.at, 'number']] : found
}
