import type { ReactElement } from 'react'
import { pathOf } from '../../geometry/pathOf'
import { boundsOf } from '../../geometry/polyline'
import type { Tip } from '../../judge/coach/tip'
import { modelOf } from '../../kana/models'

const ROOM = 5

/** Marks the one thing to work on: the stroke, or for the whole letter the frame that it should fill. */
export function TipMark({ kana, tip: { fault, stroke } }: { kana: string; tip: Tip }): ReactElement {
  const lines = modelOf(kana, 'column').map(({ points }) => points)
  const line = lines[stroke ?? -1]
  if (line) return <path className="sheet-tip-stroke" data-fault={fault} d={pathOf(line)} />
  const { left, top, right, bottom } = boundsOf(lines)
  const size = { width: right - left + 2 * ROOM, height: bottom - top + 2 * ROOM }
  return (
    <rect className="sheet-tip-frame" data-fault={fault} x={left - ROOM} y={top - ROOM} rx="6" {...size} />
  )
}
