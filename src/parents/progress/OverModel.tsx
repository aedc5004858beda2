import type { ReactElement, ReactNode } from 'react'
import { BOX } from '../../geometry/point'
import { Copy, LetterSquare } from '../letters/LetterSquare'

/** A square with the model in it, for her ink to be laid over. */
export function OverModel({ kana, children }: { kana: string; children: ReactNode }): ReactElement {
  return (
    <svg className="report-square" viewBox={`0 0 ${BOX} ${BOX}`} aria-hidden="true">
      <LetterSquare />
      <Copy kana={kana} help="faint" />
      {children}
    </svg>
  )
}
