import { useRef, useState, type PointerEvent, type ReactElement, type ReactNode } from 'react'
import { penActivity } from '../../board/input/penActivity'
import { useDrag } from '../../board/input/useDrag'
import type { Pixel } from '../../geometry/point'
import { Button } from '../../ui/buttons/Button'
import './Puppet.css'

/** Up to here, in CSS px, it was still only a tap that slid. */
const SLIDE = 24

interface Props {
  label: string
  children: ReactNode
  onTap: () => void
  /** It has been put down so far from where it stood. Without this it cannot be carried. */
  onMoved?: (by: Pixel) => void
}

/** A figure in her hands: it jumps at a tap, and follows a finger. What touches it while she writes is her palm. */
export function Puppet({ label, children, onTap, onMoved }: Props): ReactElement {
  const element = useRef<HTMLSpanElement>(null)
  const grip = useRef({ begun: 0, by: { x: 0, y: 0 } })
  const [taps, setTaps] = useState(0)
  const isHeld = (): boolean => onMoved !== undefined && grip.current.begun === penActivity.begun
  const put = (by?: Pixel): void =>
    element.current?.style.setProperty('transform', by ? `translate(${by.x}px, ${by.y}px) scale(1.1)` : '')
  const { onPointer, travel } = useDrag({
    onMove: (by) => put(isHeld() ? (grip.current.by = by) : undefined),
    onEnd(dropped, carried) {
      put()
      if (dropped && carried > SLIDE && isHeld()) onMoved?.(grip.current.by)
    },
  })
  function land(event: PointerEvent): void {
    if (travel() === 0) grip.current.begun = penActivity.drawing ? -1 : penActivity.begun
    onPointer(event)
  }
  function tap(): void {
    if (travel() > SLIDE) return
    setTaps(taps + 1)
    onTap()
  }
  return (
    <span
      ref={element}
      className="puppet"
      onPointerDown={land}
      onPointerMove={onPointer}
      onPointerUp={onPointer}
      onPointerCancel={onPointer}
    >
      <Button label={label} className={taps > 0 ? `puppet-tapped-${taps % 2}` : ''} onPress={tap}>
        {children}
      </Button>
    </span>
  )
}
