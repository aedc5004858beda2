import type { Ink, InkStroke } from '../../geometry/ink'
import { say } from '../../sound/sound'
import { fitsIn } from '../../storage/records/packInk'

/** Storage would cut ink that is longer than `size` short. It is better to tell her now than to lose a stroke later. */
export function grownBy(ink: Ink, stroke: InkStroke, size: number): Ink {
  const grown = [...ink, stroke]
  if (fitsIn(grown, size)) return grown
  void say({ prompt: 'cardFilled' })
  return [...ink]
}
