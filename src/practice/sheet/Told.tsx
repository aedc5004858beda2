import type { CSSProperties, ReactElement, ReactNode } from 'react'
import { rideOf } from '../../garden/visitors/ride'
import { Snail } from '../../ui/pictures/Snail'
import { VisitorPicture } from '../../ui/pictures/VisitorPicture'
import type { Word } from '../../words/word'
import '../desk/Easel.css'
import './Told.css'

interface Props {
  told: string
  isPuzzled: boolean
  /** Someone who reads in the snail's place. */
  reader?: Word
  children?: ReactNode
}

/** The snail says all that she has written, of which the squares show only the last few letters. */
export function Told({ told, isPuzzled, reader, children }: Props): ReactElement {
  return (
    <div className="easel-row easel-scene told">
      {reader ? (
        <VisitorPicture who={reader} ride={rideOf(reader.text, false)} className="told-reader" />
      ) : (
        <Snail key={told} mood={isPuzzled ? 'puzzled' : told ? 'happy' : 'calm'} className="told-reader" />
      )}
      {told && (
        <p
          className="told-bubble"
          aria-live="polite"
          style={{ '--share': Math.min(1, Math.sqrt(5 / told.length)) } as CSSProperties}
        >
          {told.replace(/\?/g, '？')}
        </p>
      )}
      {children}
    </div>
  )
}
