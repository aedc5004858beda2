import { asSpoken } from '../../paper/asSpoken'
import type { Phrase } from '../../sound/sound'

/** Her own message, if it has any letter. */
export function readBack(message = ''): Phrase[] | undefined {
  const spell = asSpoken(message)
  return spell ? [{ spell }] : undefined
}
