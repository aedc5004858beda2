import type { Flow } from '../kana/models'

/** All that is saved of a sheet besides its ink. */
export interface SheetSetup {
  readonly flow: Flow
  /** For each square, the letter shown in it, or an empty string. */
  readonly guides: readonly string[]
  /** The word that she is being helped towards. */
  readonly aim?: string
}
