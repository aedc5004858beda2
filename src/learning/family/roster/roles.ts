import { changedRoles, withRole, type ListTable, type TableChanges } from '../../../words/typed/listTable'

/** What a roster's column can be taken for. */
// prettier-ignore
export const ROSTER_ROLES = [
  'name', 'family', 'given', 'reading', 'familyReading', 'givenReading', 'romaji', 'age', 'number', 'unused',
] as const
export type RosterRole = (typeof ROSTER_ROLES)[number]

/** The column that holds each thing about one child. */
export type Block = Partial<Record<RosterRole, number>>

const WRITTEN: readonly RosterRole[] = ['name', 'family', 'given']
const READING_OF: Partial<Record<RosterRole, RosterRole>> = {
  name: 'reading',
  family: 'familyReading',
  given: 'givenReading',
}

export const isNameRole = (role: RosterRole): boolean => !['age', 'number', 'unused'].includes(role)

/** One for each child in a row, since two halves of a class often stand side by side. A role that comes again begins the next. */
export function blocksOf(roles: readonly RosterRole[]): Block[] {
  const blocks: Block[] = []
  roles.forEach((role, at) => {
    const last = blocks[blocks.length - 1]
    if (role === 'unused') return
    if (last && last[role] === undefined) last[role] = at
    else blocks.push({ [role]: at })
  })
  return blocks.filter((block) => ROSTER_ROLES.some((role) => isNameRole(role) && role in block))
}

export interface RosterTable extends ListTable<RosterRole> {
  /** For a column of names, the one that holds their readings. */
  readonly readings: ReadonlyMap<number, number>
}

type Changes = TableChanges<RosterRole>

/** Gives a column its role. A reading belongs to the name beside it, so it comes and goes with that name. */
export function withRosterRole(changes: Changes, table: RosterTable, at: number, role: RosterRole): Changes {
  const { shape, columns, readings } = table
  const next = withMovedRole(changes, table, at, role)
  const beside = readings.get(at)
  if (beside === undefined) return next
  const [was = 'unused', besideIs] = [columns[at]?.role, columns[beside]?.role]
  const reading = READING_OF[role]
  if (reading && (besideIs === 'unused' || besideIs === READING_OF[was]))
    return withMovedRole(next, table, beside, reading)
  // With no other name left, the reading is all that there is of the child.
  const hasOther = columns.some((column, index) => index !== at && column.role === was)
  return role === 'unused' && hasOther && besideIs === READING_OF[was]
    ? withRole(next, shape, beside, 'unused')
    : next
}

/** A further name is a further child. But a child has one reading, age and number, so those move from where they were. */
function withMovedRole(
  changes: Changes,
  { shape, columns }: RosterTable,
  at: number,
  role: RosterRole,
): Changes {
  const next = withRole(changes, shape, at, role)
  if (role === 'unused' || WRITTEN.includes(role)) return next
  const roles = columns.map((column, index) => changedRoles(next, shape).get(index) ?? column.role)
  const children = Math.max(1, ...WRITTEN.map((written) => roles.filter((each) => each === written).length))
  const others = roles.flatMap((each, index) => (each === role && index !== at ? index : []))
  const [nearest] = others.sort((a, b) => Math.abs(a - at) - Math.abs(b - at))
  return nearest === undefined || others.length < children ? next : withRole(next, shape, nearest, 'unused')
}
