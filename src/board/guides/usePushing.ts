import { useLayoutEffect, useRef, type RefObject } from 'react'
import { BOX, type Point } from '../../geometry/point'
import { followed, placeOf, takesHold, type Snail } from '../machine/push'

interface Pushing {
  /** For the layer that carries the snail. */
  readonly ref: RefObject<HTMLDivElement | null>
  /** For each point of the stroke in progress. */
  readonly follow: (finger: Point, isFirst: boolean) => void
  /** The stroke is over, and the snail goes to where the board has it. */
  readonly letGo: () => void
}

function place(layer: HTMLElement | null, snail: Snail | null | undefined): void {
  if (!layer || !snail) return
  const [x, y] = placeOf(snail)
  layer.style.transform = `translate(${(x / BOX) * 100}%, ${(y / BOX) * 100}%)`
}

/** Keeps the waiting snail under the finger that pushes it, by its style: React must not render meanwhile. */
export function usePushing(waiting: Snail | undefined): Pushing {
  const ref = useRef<HTMLDivElement>(null)
  const held = useRef<Snail | null>(null)
  useLayoutEffect(() => place(ref.current, waiting))
  return {
    ref,
    follow(finger, isFirst) {
      if (isFirst) held.current = waiting && takesHold(waiting, finger) ? waiting : null
      held.current &&= followed(held.current, finger)
      place(ref.current, held.current)
    },
    letGo: () => place(ref.current, waiting),
  }
}
