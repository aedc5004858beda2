import { allChildren, giveFreeAnimal } from '../children/children'
import { askForPersistence, storageHealth } from '../health/health'
import {
  changeRecords,
  RECORD_KINDS,
  readRecords,
  type Change,
  type RecordsByName,
} from '../records/database'
import { RULES, type RecordKind } from '../records/records'
import { MAX_CHILDREN } from '../limits'
import { MAX_OWN_WORDS } from '../../learning/child'
import { mergeChildren, ownWordRows, withOwnWordRows } from '../children/mergeChildren'
import { dismiss, hasNoInk, lonePlaceholder } from '../children/placeholder'
import {
  deletionOf,
  keptIds,
  refreshRoster,
  roster,
  storeOf,
  takeInOtherTabs,
  unmarkDeleted,
} from '../children/roster'
import type { StampedChild } from '../children/stamps'
import type { ChildBackup } from './format'

/** `noRoom`: the device is at its limit of children, so she stays in the file only. */
export type Arrival = 'new' | 'merged' | 'undeleted' | 'noRoom'

export interface PlannedChild extends ChildBackup {
  readonly arrival: Arrival
  /** Own words in the file that have since been removed on this device. */
  readonly removedWords: readonly string[]
}

export interface Restored {
  /** False if some of it could not be written, and so lasts for this visit only. */
  readonly saved: boolean
  /** How many stayed in the file because of a limit. */
  readonly leftOut: Record<'children' | 'ownWords' | RecordKind, number>
}

const idOf = ({ progress }: ChildBackup) => progress.child.id

/** The child that a first visit makes gives way to those who arrive, unless somebody has used her. */
async function leavingFor(incoming: readonly ChildBackup[]): Promise<string | null> {
  const id = lonePlaceholder()
  return id && !incoming.map(idOf).includes(id) && (await hasNoInk(id)) ? id : null
}

function removedWords({ progress }: ChildBackup): string[] {
  if (!keptIds().includes(progress.child.id)) return []
  const here = ownWordRows(storeOf(progress.child.id).api.getState())
  return Object.entries(ownWordRows(progress))
    .filter(([text, { kind, turn }]) => kind && here[text]?.kind === null && here[text].turn > turn)
    .map(([text]) => text)
}

/** What a restore would do with each child. Changes nothing. */
export async function planRestore(incoming: readonly ChildBackup[]): Promise<PlannedChild[]> {
  takeInOtherTabs()
  const leaving = await leavingFor(incoming)
  const here = new Set(roster.getState().ids.filter((id) => id !== leaving))
  return incoming.map((backup) => {
    const id = idOf(backup)
    const returning = deletionOf(id) === null ? 'new' : 'undeleted'
    const arrival = here.has(id) ? 'merged' : here.size < MAX_CHILDREN ? returning : 'noRoom'
    if (arrival !== 'noRoom') here.add(id)
    return { ...backup, arrival, removedWords: removedWords(backup) }
  })
}

/** Merges as two tabs do, except that a restore never removes an own word and stops at their limit. */
function mergeProgress(here: StampedChild, file: StampedChild, bringBack: readonly string[]) {
  const rowsHere = ownWordRows(here)
  const rows = new Map(Object.entries(ownWordRows(file)))
  let room = MAX_OWN_WORDS - here.child.ownWords.length
  let leftOut = 0
  for (const [text, inFile] of rows) {
    const mine = rowsHere[text]
    const row = mine && bringBack.includes(text) ? { ...inFile, turn: mine.turn + 1 } : inFile
    const added = row.kind !== null && !mine?.kind && row.turn >= (mine?.turn ?? 0)
    const fits = !added || room-- > 0
    if (!fits) leftOut++
    if (fits && (row.kind !== null || !mine?.kind)) rows.set(text, row)
    else rows.delete(text)
  }
  return { merged: mergeChildren(here, withOwnWordRows(file, Object.fromEntries(rows))), leftOut }
}

async function mergeRecords<K extends RecordKind>(childId: string, kind: K, file: RecordsByName<K>) {
  const { byName: here } = await readRecords(childId, kind)
  const { merge, most } = RULES[kind]
  let room = most - here.size
  const changes = [...file]
    .filter(([name]) => here.has(name) || room-- > 0)
    .map(([name, record]): [string, Change<K>] => [
      name,
      (before) => (before ? merge(before, record) : record),
    ])
  await changeRecords(childId, kind, changes)
  return file.size - changes.length
}

/** Adds what is in the files to what is here. Nothing is removed, and doing it again changes nothing. */
export async function restore(incoming: readonly ChildBackup[], bringBackWords: boolean): Promise<Restored> {
  const planned = await planRestore(incoming)
  const leaving = await leavingFor(incoming)
  const arriving = planned.filter(({ arrival }) => arrival !== 'noRoom')
  const records = Object.fromEntries(RECORD_KINDS.map((kind) => [kind, 0])) as Record<RecordKind, number>
  const leftOut = { children: planned.length - arriving.length, ownWords: 0, ...records }
  const animalsBefore = new Map(allChildren().map(({ id, settings }) => [id, settings.animal]))
  for (const child of arriving) {
    storeOf(idOf(child)).update((here) => {
      const result = mergeProgress(here, child.progress, bringBackWords ? child.removedWords : [])
      leftOut.ownWords += result.leftOut
      return result.merged
    })
    unmarkDeleted(idOf(child))
  }
  if (leaving) dismiss(leaving)
  refreshRoster()
  for (const { id, settings } of allChildren())
    if (settings.animal !== animalsBefore.get(id)) giveFreeAnimal(id)
  for (const child of arriving) {
    for (const kind of RECORD_KINDS)
      leftOut[kind] += await mergeRecords(idOf(child), kind, child.records[kind])
  }
  void askForPersistence()
  const { progress, ink } = storageHealth()
  return { saved: progress === null && ink === null, leftOut }
}
