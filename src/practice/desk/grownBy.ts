import type { Ink, InkStroke } from '../../geometry/ink'
import { say } from '../../sound/sound'
import { PICTURE_SIZE } from '../../storage/limits'
import { packInk } from '../../storage/records/packInk'

/** A picture that is full takes no further stroke, and she is told so. */
export function grownBy(ink: Ink, stroke: InkStroke): Ink {
  if (packInk(ink).length < PICTURE_SIZE) return [...ink, stroke]
  void say({ prompt: 'cardFilled' })
  return [...ink]
}
