import * as v from 'valibot'
import { Count, Id, parseWhatIsLeft, validRows, WordText, type OnDamage } from '../checked'
import { keepDamaged } from '../health/damage'
import { readLocal, removeLocal } from '../local/local'
import { FORMAT_VERSION } from '../versions'
import type { Change } from './change'
import type { Seen } from './keepBoth'
import { AttemptSchema, LOOK, PackedInk, RECORD_KINDS, SpotSchema, validVersions } from './records'
import { otherParkedKeys } from './waiting'

const ADDRESS = { childId: Id, name: WordText }

const ChangeSchema = v.variant('type', [
  v.object({
    ...ADDRESS,
    type: v.literal('attempt'),
    kind: v.literal('letter'),
    attempt: AttemptSchema,
    replaces: v.optional(PackedInk),
  }),
  v.object({
    ...ADDRESS,
    type: v.literal('word'),
    kind: v.literal('word'),
    at: Count,
    letters: v.optional(v.array(PackedInk)),
    look: v.optional(v.object(LOOK)),
    said: v.optional(v.object(LOOK)),
    spot: v.optional(SpotSchema),
  }),
  v.object({
    ...ADDRESS,
    type: v.literal('replace'),
    kind: v.picklist(RECORD_KINDS),
    over: v.array(v.custom<Seen>((value) => typeof value === 'string')),
    state: v.optional(v.unknown()),
    inFront: v.optional(v.boolean()),
  }),
])

function changesIn(saved: unknown, version: number, onDamage: OnDamage): Change[] {
  return validRows(ChangeSchema, saved, onDamage).flatMap((change): Change[] => {
    if (change.type !== 'replace') return [change]
    if (change.state === undefined) return [{ ...change, state: undefined }]
    // One whose new state is damaged must not take the old one out.
    return validVersions(change.kind, [change.state], version, onDamage).map((state) => ({
      ...change,
      state,
    }))
  })
}

/** What another page, open or closed, could not save. */
export interface Parked {
  readonly changes: readonly Change[]
  /** Call it once they are saved. If that page has parked more since, they stay. */
  readonly remove: () => void
}

/** Oldest first. What a newer version parked is left for it. */
export function parkedElsewhere(): Parked[] {
  return otherParkedKeys().flatMap((key) => {
    const text = readLocal(key)
    if (text === null) return []
    let isDamaged = false
    const onDamage = () => void (isDamaged = true)
    const { version, state } = Object(parseWhatIsLeft(text, onDamage)) as Record<string, unknown>
    if (typeof version === 'number' && version > FORMAT_VERSION) return []
    const changes = changesIn(state, typeof version === 'number' ? version : FORMAT_VERSION, onDamage)
    const isUncopied = isDamaged && keepDamaged(key, text) !== null
    return [{ changes, remove: () => void (!isUncopied && readLocal(key) === text && removeLocal(key)) }]
  })
}
