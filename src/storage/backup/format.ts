import * as v from 'valibot'
import type { Day } from '../../learning/child'
import { DayText, fieldsOf, Id, type OnDamage } from '../checked'
import { packChild, unpackChild } from '../children/childFormat'
import { RECORD_KINDS, type RecordsByName } from '../records/database'
import { RULES, type RecordKind } from '../records/records'
import { byText } from '../children/mergeChildren'
import type { StampedChild } from '../children/stamps'
import { FORMAT_VERSION, migrate } from '../versions'

export const APP = 'nazotte'

export type ChildRecords = { readonly [K in RecordKind]: RecordsByName<K> }

/** Everything of one child. */
export interface ChildBackup {
  readonly progress: StampedChild
  readonly records: ChildRecords
}

export interface Backup {
  readonly savedOn: Day | null
  readonly children: readonly ChildBackup[]
  /** Whether parts of the file failed the schema and were left out. */
  readonly damaged: boolean
}

export function childText({ progress, records }: ChildBackup): string {
  const ink = RECORD_KINDS.map((kind) => [
    kind,
    Object.fromEntries([...records[kind]].sort(([a], [b]) => byText(a, b))),
  ])
  return JSON.stringify({ id: progress.child.id, progress: packChild(progress), ...Object.fromEntries(ink) })
}

/** The app and version come first, so that a file that is cut short can still be told for what it is. */
export const backupText = (childTexts: readonly string[], savedOn: Day): string =>
  `{"app":"${APP}","version":${FORMAT_VERSION},"savedOn":"${savedOn}","children":[\n${childTexts.join(',\n')}\n]}\n`

function recordsIn<K extends RecordKind>(
  kind: K,
  saved: unknown,
  version: number,
  onDamage: OnDamage,
): RecordsByName<K> {
  const byName: RecordsByName<K> = new Map()
  for (const [name, record] of Object.entries(fieldsOf(saved, onDamage))) {
    const valid = RULES[kind].isName(name)
      ? RULES[kind].check(migrate(kind, record, version), onDamage)
      : null
    if (valid) byName.set(name, valid)
    else onDamage()
  }
  return byName
}

/** A file of version 1 has none of these. */
const NO_PAPER: Record<string, unknown> = { writing: {}, sheet: {}, drawing: {} }

/** Keeps every part that passes the schema. */
export function unpackBackup(fields: Record<string, unknown>, version: number): Backup {
  let damaged = !Array.isArray(fields.children)
  const onDamage = () => void (damaged = true)
  const children = (Array.isArray(fields.children) ? fields.children : []).flatMap((saved): ChildBackup[] => {
    const { id, progress, ...ink } = fieldsOf(saved, onDamage)
    if (!v.is(Id, id)) {
      onDamage()
      return []
    }
    const records = Object.fromEntries(
      RECORD_KINDS.map((kind) => [kind, recordsIn(kind, { ...NO_PAPER, ...ink }[kind], version, onDamage)]),
    )
    return [
      {
        progress: unpackChild(id, migrate('child', progress, version), onDamage),
        records: records as ChildRecords,
      },
    ]
  })
  return { savedOn: v.is(DayText, fields.savedOn) ? fields.savedOn : null, children, damaged }
}
