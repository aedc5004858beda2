import { useRef, type ComponentProps, type ReactElement } from 'react'
import { useDrag } from '../../board/input/useDrag'
import type { Pixel } from '../../geometry/point'
import { Button } from './Button'
import './Draggable.css'

/** A contact that travels less than this, in CSS px, is a tap. */
const DRAG_FROM = 14

interface Props extends ComponentProps<typeof Button> {
  /** Where its middle was let go. Gives whether that did anything: if not, a short slide is still a press. */
  onLetGo: (middle: Pixel) => boolean
}

/** A button that follows a finger, without React rendering, and springs back when let go. */
export function Draggable({ onLetGo, onPress, style, ...button }: Props): ReactElement {
  const holder = useRef<HTMLSpanElement>(null)
  const dropped = useRef(false)
  const place = (transform: string, zIndex: string): void =>
    void Object.assign(holder.current?.style ?? {}, { transform, zIndex })
  const { onPointer } = useDrag({
    onMove: ({ x, y }) => place(`translate(${x}px, ${y}px) scale(1.15)`, '3'),
    onEnd(letGo, travel) {
      const box = holder.current?.getBoundingClientRect()
      place('', '')
      if (!box || !letGo || travel <= DRAG_FROM) return
      dropped.current = onLetGo({ x: box.x + box.width / 2, y: box.y + box.height / 2 })
    },
  })

  // The capture phase comes before the button's own pointer-up, and the bubbling one after it.
  return (
    <span
      ref={holder}
      className="draggable"
      style={style}
      onPointerDown={onPointer}
      onPointerMove={onPointer}
      onPointerUpCapture={onPointer}
      onPointerUp={() => (dropped.current = false)}
      onPointerCancel={onPointer}
    >
      <Button {...button} onPress={() => dropped.current || onPress()} />
    </span>
  )
}
