import { useRef, type DOMAttributes } from 'react'
import { useDrag } from '../../board/input/useDrag'
import { release } from '../../garden/reactions/meetings'
import type { Sprite } from '../../garden/world/sprite'
import { carry } from '../../garden/world/world'
import type { World } from '../../garden/world/worldState'

/** Up to here, in CSS px, it was still only a tap that slid. */
const SLIDE = 32

interface Grip {
  readonly handlers: DOMAttributes<HTMLElement>
  /** The button inside sees the end of a drag as a press, and asks this first. */
  readonly isDragging: () => boolean
}

/** Lets her carry a thing about the garden. */
export function useGrip(world: World, sprite: Sprite, unit: number, onDrop: () => void): Grip {
  const feet = useRef({ x: 0, y: 0 })
  const { onPointer, travel } = useDrag({
    onPickUp: () => (feet.current = { x: sprite.x, y: sprite.y }),
    onMove: ({ x, y }) =>
      carry(world, sprite, { x: feet.current.x + x / unit, y: feet.current.y + y / unit }),
    onEnd(dropped, carried) {
      if (dropped && carried > SLIDE) onDrop()
      else if (sprite.held) release(world, sprite)
    },
  })
  return {
    handlers: {
      onPointerDown: onPointer,
      onPointerMove: onPointer,
      onPointerUp: onPointer,
      onPointerCancel: onPointer,
    },
    isDragging: () => travel() > SLIDE,
  }
}
