import type { ReactElement, ReactNode } from 'react'
import { useChild } from '../../storage/children/children'
import type { Nudge } from '../../ui/screen/Nudger'
import { Surface } from '../../ui/screen/Screen'
import './Desk.css'

interface Props {
  title: string
  nudge: Nudge | null
  /** What she looks at: how far she has come, and a picture or a model. */
  easel: ReactNode
  /** Buttons, each with a `desk-…` class that gives its place. */
  tools: ReactNode
  /** The board is so many rows of squares, which lie below everything else. */
  rows?: number
  /** It has only a little one's few tools, and the picture takes their room. */
  isPlain?: boolean
  /** The board, and whatever lies over it. */
  children: ReactNode
}

/** The board with everything else on the side away from her hand, or above it when the tablet is upright. */
export function Desk({ title, nudge, easel, tools, rows, isPlain, children }: Props): ReactElement {
  const { hand } = useChild().settings
  return (
    <Surface
      title={title}
      nudge={nudge}
      className={`desk desk-${hand}-hand ${isPlain ? 'desk-plain' : ''} ${rows ? `desk-with-row desk-rows-${rows}` : ''}`}
    >
      <div className="desk-panel">
        <div className="desk-easel">{easel}</div>
        <div className="desk-tools">{tools}</div>
      </div>
      <div className="desk-board">{children}</div>
    </Surface>
  )
}
