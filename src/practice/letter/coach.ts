import type { ReactNode } from 'react'
import type { BoardState } from '../../board/machine/state'
import type { Writing } from '../../board/machine/writing'
import type { Phrase } from '../../sound/sound'
import type { Nudge } from '../../ui/screen/Nudger'

interface Review {
  /** From 0 to 1. */
  readonly score: number
  /** Said after the praise. */
  readonly words: readonly Phrase[]
  /** A letter that is being corrected gets no hanamaru until she has mended it. */
  readonly hasTip?: boolean
  /** Whether it answers a tip. It is then kept beside her try before, and not in its place. */
  readonly isAnswer?: boolean
}

/** Each takes the place of the desk's own, if it is given. */
export interface CoachView {
  readonly easel?: ReactNode
  readonly overBoard?: ReactNode
  /** A button for the place of the one that ends a letter. */
  readonly tool?: ReactNode
  readonly says?: readonly Phrase[]
  readonly nudge?: Nudge
  /** Whether a line on the finished letter begins it again. */
  readonly invitesRetry?: boolean
}

/** Whoever looks at a letter written with no guide. It is handed to the board, so that home need not load it. */
export interface Coach {
  readonly writing: Writing
  /** Said in place of the board's own opening words. */
  readonly opening?: readonly Phrase[]
  /** Called each time that she finishes the letter. Nothing if it has no opinion. */
  readonly review: (state: BoardState) => Review | undefined
  readonly view: (state: BoardState, earned: boolean, clear: () => void) => CoachView
}
