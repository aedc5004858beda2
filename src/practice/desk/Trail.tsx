import type { ReactElement } from 'react'
import { Picture } from '../../ui/Picture'
import './Trail.css'

interface Props {
  at: number
  of: number
  /** What a lesson may end with. They wait as silhouettes after the last stone. */
  pictures?: readonly string[]
}

/** Stepping stones through a lesson or a game. */
export function Trail({ at, of, pictures = [] }: Props): ReactElement {
  return (
    <div className="trail" role="img" aria-label={`ぜんぶで ${of}こ、いま ${at + 1}こめ`}>
      {Array.from({ length: of }, (_, index) => (
        <i key={index} className={index < at ? 'trail-passed' : index === at ? 'trail-here' : undefined} />
      ))}
      {pictures.map((picture) => (
        <Picture key={picture} name={picture} />
      ))}
    </div>
  )
}
