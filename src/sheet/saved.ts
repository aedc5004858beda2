import type { Ink } from '../geometry/ink'
import type { Flow } from '../kana/models'
import { emptyFrom, lengthWritten, settled, withInk, type Sheet } from './sheet'

/** What is saved of a sheet besides its ink. */
export interface SheetSetup {
  readonly flow: Flow
  /** For each square, the letter shown in it, or an empty string. */
  readonly guides: readonly string[]
  readonly aim?: string
  readonly due?: number
}

export interface SavedSheet {
  /** As far as her last letter. A gap has no strokes. */
  readonly letters: readonly Ink[]
  readonly helped: boolean
  /** Versions 1 and 2 of the format have none. */
  readonly setup?: SheetSetup
}

export function savedOf(sheet: Sheet): Required<SavedSheet> {
  const { squares, flow, aim, due, helped } = settled(sheet)
  return {
    letters: squares.slice(0, lengthWritten(sheet)).map(({ ink }) => ink),
    helped,
    setup: {
      flow,
      guides: squares.map(({ guide }) => guide ?? ''),
      ...(aim !== null && { aim }),
      ...(due !== null && { due }),
    },
  }
}

export const isWorthSaving = ({ letters, setup }: SavedSheet): boolean =>
  letters.length > 0 || setup?.aim !== undefined || Boolean(setup?.guides.some(Boolean))

/** The sheet as she left it. `blank` gives its room and her scripts. */
export function reopened(blank: Sheet, { letters, helped, setup }: SavedSheet): Sheet {
  const squares = blank.squares.map((square, at) => ({ ...square, guide: setup?.guides[at] || null }))
  const ruled = { ...blank, squares, helped, flow: setup?.flow ?? blank.flow, aim: setup?.aim ?? null }
  const sheet = letters.reduce((each: Sheet, ink, at) => withInk(each, at, ink), ruled)
  return { ...sheet, due: emptyFrom(sheet, setup?.due ?? 0) }
}
