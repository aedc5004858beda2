import type { CSSProperties, ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { InkView } from '../../ui/letters/InkView'
import type { Moment } from './useSoundingOut'
import './ComesAlive.css'

interface Props {
  inks: readonly Ink[]
  moment: Moment
  /** Which letters she wrote as in a mirror, or that the whole row was, from the right. They are turned round. */
  mirrored?: readonly boolean[] | 'wholly'
}

/** Her letters while they are sounded out and gather. */
export function GatheringLetters({ inks, moment, mirrored = [] }: Props): ReactElement {
  const turnOf = (at: number): string | undefined =>
    mirrored === 'wholly' ? 'alive-turned' : mirrored[at] ? 'alive-turned alive-turns teaches' : undefined
  return (
    <div
      className={mirrored === 'wholly' ? 'alive-letters alive-row-turns teaches' : 'alive-letters'}
      style={{ '--letters': inks.length } as CSSProperties}
    >
      {inks.map((ink, at) => (
        <div
          key={at}
          className={
            moment.phase === 'sounding' && moment.at === at
              ? 'alive-letter alive-letter-said'
              : 'alive-letter'
          }
          style={{ '--from-middle': at - (inks.length - 1) / 2 } as CSSProperties}
        >
          <InkView ink={ink} className={turnOf(at)} />
        </div>
      ))}
    </div>
  )
}
