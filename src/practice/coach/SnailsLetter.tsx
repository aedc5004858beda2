import type { ReactElement } from 'react'
import { Demonstration } from '../../board/guides/Demonstration'
import { Layer } from '../../board/Layer'
import type { Polyline } from '../../geometry/point'
import { Bending } from './Bending'
import './coach.css'

/** The snail writes `lines`, and bends them into `next` once he has been taught. */
export function SnailsLetter({
  lines,
  next,
}: {
  lines: readonly Polyline[]
  next?: readonly Polyline[]
}): ReactElement {
  return (
    <div className="layer snails-letter" data-testid="snails-letter" data-learnt={next && ''}>
      {next ? (
        <Layer>
          <Bending from={lines} to={next} move="stays" />
        </Layer>
      ) : (
        <Demonstration lines={lines} width={5.5} stays />
      )}
    </div>
  )
}
