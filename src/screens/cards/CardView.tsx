import { memo, type ReactElement } from 'react'
import { BOX } from '../../geometry/point'
import type { Card } from '../../cards/card'
import { FigureView } from '../../practice/stage/FigureView'
import { InkView } from '../../ui/letters/InkView'
import { Picture } from '../../ui/pictures/Picture'
import { cardPieces, type CardSquare } from '../../cards/cardLayout'
import './CardView.css'

const share = (length: number): string => `${(length / BOX) * 100}%`

/** The style that puts an element on that square of the card. */
export function styleOf({ x, y, side }: CardSquare): Record<'left' | 'top' | 'width' | 'height', string> {
  return { left: share(x), top: share(y), width: share(side), height: share(side) }
}

/** Fills its parent, which is square. */
export const CardView = memo(function CardView({ card }: { card: Card }): ReactElement {
  return (
    <span className="card-view">
      {cardPieces(card).map((piece, index) => (
        <span key={index} style={styleOf(piece)}>
          {'picture' in piece ? (
            <Picture name={piece.picture} />
          ) : 'figure' in piece ? (
            <FigureView figure={piece.figure} />
          ) : (
            <InkView ink={piece.ink} weight={piece.weight} />
          )}
        </span>
      ))}
    </span>
  )
})
