import { create } from 'zustand'
import type { NameOrder } from '../../learning/family/givenName'
import type { Correction } from '../../learning/family/planClass'
import type { RosterRole } from '../../learning/family/roster/roles'
import { NO_CHANGES, type TableChanges } from '../../words/typed/listTable'

interface RosterDraft {
  readonly typed: string
  readonly order: NameOrder
  readonly corrections: ReadonlyMap<string, Correction>
  readonly changes: TableChanges<RosterRole>
  /** The row of the child who takes the rabbit's work, or empty. */
  readonly rabbitKey: string
}

const BLANK: RosterDraft = {
  typed: '',
  order: 'first',
  corrections: new Map(),
  changes: NO_CHANGES,
  rabbitKey: '',
}

/** Kept outside the page, so that a look at another page loses neither the roster nor its corrections. */
export const useRosterDraft = create(() => BLANK)

export const changeRoster = useRosterDraft.setState

export const dropRoster = (): void => changeRoster(BLANK)
