import type { ReactElement, ReactNode } from 'react'
import type { Nudge } from '../../ui/screen/Nudger'
import { Picture } from '../../ui/pictures/Picture'
import { Screen } from '../../ui/screen/Screen'
import './Playground.css'

interface Props {
  title: string
  back?: string
  bar: ReactNode
  nudge: Nudge | null
  children: ReactNode
}

/** The meadow in which every game and play takes place. */
export function Playground(screen: Props): ReactElement {
  const meadow = (
    <div className="game-meadow">
      <Picture name="cloud" className="game-cloud" />
      <Picture name="cloud" className="game-cloud" />
      <svg viewBox="0 0 100 40" preserveAspectRatio="none" aria-hidden="true">
        <path d="M0 9Q16 0 36 7Q52 12 68 6T100 6V40H0z" opacity="0.5" />
        <path d="M0 14Q28 7 56 13T100 11V40H0z" />
      </svg>
    </div>
  )
  return <Screen {...screen} backdrop={meadow} />
}
