import { useEffect, useRef, useState, type PointerEvent, type ReactElement } from 'react'
import { TICK_MS } from '../../board/input/contactFilter'
import { contactEventOf, contactTime, contactTypeOf } from '../../board/input/pointerEvents'
import { clamp } from '../../geometry/point'
import { isPress, touchpointOf, type Touchpoint } from '../../ui/buttons/press'
import type { Touch, TouchLog } from './touchLog'

/** A Pencil or a mouse reports a size of 1 px. */
const SMALLEST_RADIUS = 3
/** Half of the longest caption, in CSS px. */
const CAPTION_REACH = 160

interface Props {
  log: TouchLog
  label: string
  caption: (touch: Touch) => string
  onChange: () => void
}

/** Draws each contact at the size that the device reports. */
export function TouchPad({ log, label, caption, onChange }: Props): ReactElement {
  const landings = useRef(new Map<number, Touchpoint>())
  const [padWidth, setPadWidth] = useState(0)
  const touching = log.touches.some(({ down }) => down)

  useEffect(() => {
    if (!touching) return
    const timer = setInterval(() => {
      log.tick(contactTime())
      onChange()
    }, TICK_MS)
    return () => clearInterval(timer)
  }, [touching, log, onChange])

  function onPointer({ nativeEvent: event, currentTarget }: PointerEvent): void {
    const type = contactTypeOf(event)
    const { pointerId, pointerType, width, height } = event
    if (type === 'down') {
      if (event.isTrusted) currentTarget.setPointerCapture(pointerId)
      landings.current.set(pointerId, touchpointOf(event))
    }
    const landing = landings.current.get(pointerId)
    if (!landing) return
    const contact = contactEventOf(type, event)
    if (type === 'move') landings.current.set(pointerId, { ...landing, width: contact.width })
    else if (type !== 'down') landings.current.delete(pointerId)

    const pad = currentTarget.getBoundingClientRect()
    setPadWidth(pad.width)
    const samples = contact.samples.map((sample) => ({ ...sample, x: sample.x - pad.x, y: sample.y - pad.y }))
    const spot = { left: landing.x, right: landing.x, top: landing.y, bottom: landing.y }
    const presses = isPress(landing, touchpointOf(event), spot)
    log.feed({ ...contact, samples }, { kind: pointerType, size: { width, height }, presses })
    onChange()
  }

  return (
    <div
      className="touch-pad"
      role="img"
      aria-label={label}
      data-testid="touch-pad"
      onPointerDown={onPointer}
      onPointerMove={onPointer}
      onPointerUp={onPointer}
      onPointerCancel={onPointer}
      onContextMenu={(event) => event.preventDefault()}
    >
      {log.touches.length === 0 && <p>{label}</p>}
      <svg>
        {log.touches.map((touch) => {
          const { number, way, size, outcome, down } = touch
          const { x = 0, y = 0 } = way[way.length - 1] ?? {}
          const [rx = 0, ry = 0] = [size.width, size.height].map((side) =>
            Math.max(SMALLEST_RADIUS, side / 2),
          )
          return (
            <g key={number} data-outcome={outcome} data-down={down}>
              {(outcome === 'draws' || outcome === 'line') && (
                <polyline points={way.map((at) => `${at.x},${at.y}`).join(' ')} />
              )}
              <ellipse cx={x} cy={y} rx={rx} ry={ry} />
              <text x={clamp(x, CAPTION_REACH, padWidth - CAPTION_REACH)} y={Math.max(18, y - ry - 8)}>
                {caption(touch)}
              </text>
            </g>
          )
        })}
      </svg>
    </div>
  )
}
