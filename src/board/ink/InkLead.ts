import type { Crayon } from '../../geometry/ink'
import type { Pixel } from '../../geometry/point'
import { apart } from '../input/contact'

/** A finger that has sent no move for three frames has stopped. */
const STALE_MS = 50

/**
 * Where the ink may be shown ahead of `tip`, which came from `before` in one frame. Nowhere while the ink's round
 * end reaches as far as the finger can have gone. `predict` is asked only then, since asking costs.
 */
export function leadOf(
  before: Pixel,
  tip: Pixel,
  width: number,
  predict: () => Pixel | undefined,
): Pixel | undefined {
  const stride = apart(before, tip)
  const ahead = stride > width / 2 ? predict() : undefined
  if (!ahead) return undefined
  const [x, y] = [ahead.x - tip.x, ahead.y - tip.y]
  // A guess that turns back, or is not a number, is no guess.
  if (!(x * (tip.x - before.x) + y * (tip.y - before.y) > 0)) return undefined
  const share = Math.min(1, Math.min(stride, width) / Math.hypot(x, y))
  return { x: tip.x + x * share, y: tip.y + y * share }
}

/** A stub of ink where the browser expects a quick finger to be. It is an element, so none of it is ever kept. */
export class InkLead {
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly element: HTMLElement) {}

  /** In the pad's own CSS px. */
  show(tip: Pixel, ahead: Pixel, width: number, crayon: Crayon): void {
    const angle = Math.atan2(ahead.y - tip.y, ahead.x - tip.x)
    Object.assign(this.element.style, {
      display: 'block',
      fontSize: `${width}px`,
      background: `var(--crayon-${crayon})`,
      transform: `translate(${ahead.x}px, ${ahead.y}px) rotate(${angle}rad)`,
    })
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.hide(), STALE_MS)
  }

  hide(): void {
    if (this.timer === undefined) return
    clearTimeout(this.timer)
    this.timer = undefined
    this.element.style.display = ''
  }
}
