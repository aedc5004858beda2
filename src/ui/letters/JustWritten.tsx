import { useMemo, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { withSnailsStrokes } from '../../judge/letter/legible'
import type { Look } from './HerLetter'
import { InkView } from './InkView'

/** A letter that she has just written, as it stood on the board. */
export function JustWritten({ kana, ink, ...look }: Look & { kana: string; ink: Ink }): ReactElement {
  return <InkView ink={useMemo(() => withSnailsStrokes(kana, ink), [kana, ink])} {...look} />
}
