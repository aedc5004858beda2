import { isHandWide, widthOf } from './contact'

/** The contacts anywhere on the glass that landed too narrow for a hand. */
const fingers = new Set<number>()

export const isFingerDown = (): boolean => fingers.size > 0

export const isBesideFinger = (id: number): boolean => fingers.size > (fingers.has(id) ? 1 : 0)

/** Called once. Moves are not watched, since each would cost the ink. */
export function watchFingers(): void {
  const land = (event: PointerEvent): void => {
    // A primary touch is the only one, so any other has lifted unreported.
    if (event.isPrimary && event.pointerType === 'touch') fingers.clear()
    if (!isHandWide(widthOf(event))) fingers.add(event.pointerId)
  }
  const lift = ({ pointerId }: PointerEvent): void => void fingers.delete(pointerId)
  addEventListener('pointerdown', land, true)
  addEventListener('pointerup', lift, true)
  addEventListener('pointercancel', lift, true)
}
