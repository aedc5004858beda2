import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react'
import { watchSize } from '../../board/ink/watchSize'
import { roomFor } from '../../stage/acts/player'
import { Cast, type CastProps } from './Cast'
import { Lineup } from './Lineup'
import './Stage.css'

interface Props extends Omit<CastProps, 'room'> {
  /** It is one of several for her to choose from, so a line-up stands on a tile and goes nowhere. */
  isChoice?: boolean
  /** Its width over its height. Left out, that is measured. */
  aspect?: number
  /** It is at least this many dogs each way. */
  tall?: number
  backdrop?: ReactNode
}

function Floor({ aspect, tall, backdrop, ...cast }: Props): ReactElement {
  const floor = useRef<HTMLSpanElement>(null)
  const [measured, setMeasured] = useState<number>()
  useLayoutEffect(() => {
    if (aspect || !floor.current) return
    return watchSize(floor.current, (width, height) => setMeasured(width / height))
  }, [aspect])
  const shape = aspect ?? measured
  return (
    <span ref={floor} className="stage-floor">
      {backdrop}
      {shape && <Cast {...cast} room={roomFor(shape, tall)} />}
    </span>
  )
}

/**
 * The one stage. With spots, a deed or a backdrop it fills its parent. With none of those its figures line up,
 * and its parent sets `--stage`, its height.
 */
export function Stage(props: Props): ReactElement {
  const { figures, deed, backdrop, wrap } = props
  const isLineup = !deed && !backdrop && !wrap && figures.length > 0 && figures.every(({ spot }) => !spot)
  return isLineup ? <Lineup {...props} /> : <Floor {...props} />
}
