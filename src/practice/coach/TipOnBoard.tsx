import { useMemo, type ReactElement } from 'react'
import { Grid } from '../../board/guides/Grid'
import { Layer } from '../../board/Layer'
import { pathOf } from '../../geometry/pathOf'
import { BOX } from '../../geometry/point'
import { roomsChanged } from '../../judge/coach/rooms'
import { isAboutLine, type Finding } from '../../judge/coach/tip'
import type { Try } from '../../learning/tips'
import { Bending, SPRINGING_SECONDS } from './Bending'

interface Props {
  shown: Try
  finding: Finding
  /** Otherwise only the rooms are lit, as they are while she tries again. */
  bends: boolean
}

/** Lights the rooms that the tip is about. Her ink bends to the better shape and springs back, over her real ink. */
export function TipOnBoard({ shown: { coaching, ink }, finding, bends }: Props): ReactElement {
  const [lines, mended] = useMemo(
    () => [coaching.lines.map(({ line }) => line), finding.mended()],
    [coaching, finding],
  )
  const rooms = roomsChanged(lines, mended, finding.fault).map(([x, y]) => (
    <rect
      key={`${x} ${y}`}
      className="tip-room"
      x={x + 1.5}
      y={y + 1.5}
      width={BOX / 2 - 3}
      height={BOX / 2 - 3}
      rx="4"
    />
  ))
  return (
    <>
      <Layer>{rooms}</Layer>
      {bends && (
        <div className="layer tip-bending teaches" style={{ animationDelay: `${SPRINGING_SECONDS}s` }}>
          <Layer>
            {rooms}
            <Grid />
            <path
              className="tip-goal"
              d={mended
                .filter((_, index) => isAboutLine(finding, coaching, index))
                .map(pathOf)
                .join('')}
            />
            <g stroke={`var(--crayon-${ink[0]?.crayon})`}>
              <Bending from={lines} to={mended} move="springs" />
            </g>
          </Layer>
        </div>
      )}
    </>
  )
}
