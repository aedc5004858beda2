import {
  changedRoles,
  labelOf,
  NO_CHANGES,
  shapeOf,
  withKeys,
  type TableChanges,
} from '../../../words/typed/listTable'
import { headingsOf } from '../../../words/typed/splitHeader'
import { tableOf } from '../../../words/typed/tableOf'
import { writingOf } from '../../../words/typed/writing'
import { cellKind, couldBeName } from './cellKind'
import { columnsOf } from './columnsOf'
import { guessLayout } from './guessLayout'
import { pupilIn, type Pupil } from './pupilIn'
import { readingsBeside } from './readingsBeside'
import { blocksOf, type Block, type RosterRole, type RosterTable } from './roles'

export interface Roster {
  readonly table: RosterTable
  readonly pupils: readonly Pupil[]
  /** Rows that hold no child: titles, headers and totals. */
  readonly leftOut: readonly string[]
  readonly unread: string
}

/** The children in a roster, as it was pasted or saved, and as the teacher has put it right. */
export function readRoster(typed: string, changes: TableChanges<RosterRole> = NO_CHANGES): Roster {
  const table = tableOf(typed)
  const { lines, roles: guessed, doubts = [] } = guessLayout(table)
  const shape = shapeOf(lines)
  const changed = changedRoles(changes, shape)
  const roles = guessed.map((role, at) => changed.get(at) ?? role)
  const blocks = blocksOf(roles)
  const rows = withKeys(lines).map(({ key, cells, is }) => {
    const found = pupilsIn(cells, blocks)
    const holdsChild = is === 'body' && found.some(({ doubtful }) => !doubtful)
    const taken = changes.ticks.get(key) ?? holdsChild
    return { key, cells, taken, pupils: !taken ? [] : holdsChild ? found : tickedIn(cells, found) }
  })
  const headings = headingsOf(lines)
  const held = columnsOf(lines)
  const isSettled = doubts.some((at) => changed.has(at))
  const columns = held.map(({ at, kind, repetitive }) => {
    const role = roles[at] ?? 'unused'
    const holdsNames = kind === 'name' && !repetitive && headings[at]?.holds !== 'other'
    return {
      role,
      label: labelOf(lines, at),
      overlooked: role === 'unused' && holdsNames,
      doubtful: !isSettled && doubts.includes(at),
    }
  })
  return {
    table: { shape, columns, rows, readings: readingsBeside(held, guessed) },
    pupils: rows.flatMap(({ pupils }) => pupils),
    leftOut: rows
      .filter(({ taken }) => !taken)
      .map(({ cells }) => cells.filter(Boolean).join(' '))
      .filter((line) => writingOf(line) !== 'none'),
    unread: table.unread,
  }
}

function pupilsIn(cells: readonly string[], blocks: readonly Block[]): Pupil[] {
  return blocks.flatMap((block) => {
    const pupil = pupilIn(cells, block)
    // A total's label stands where the numbers are.
    const isTotal = cellKind(cells[block.number ?? -1] ?? '') === 'title'
    return writingOf(pupil.name) === 'none' ? [] : { ...pupil, doubtful: isTotal || !couldBeName(pupil.name) }
  })
}

/** The teacher says that this row has a child, so one is found even if her name is in another column. */
function tickedIn(cells: readonly string[], found: readonly Pupil[]): Pupil[] {
  if (found.length > 0) return found.map((pupil) => ({ ...pupil, doubtful: false }))
  const lettered = cells.findIndex((cell) => writingOf(cell) !== 'none')
  return [pupilIn(cells, { name: lettered >= 0 ? lettered : cells.findIndex(Boolean) })]
}
