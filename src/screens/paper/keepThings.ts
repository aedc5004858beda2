import { inksOfThings, type Finished } from '../../paper/finish'
import { recordFigures } from '../../paper/record'
import type { Message } from '../../paper/understand'
import { addLook, isPlain } from '../../stage/look'
import { updateChild } from '../../storage/children/children'
import { saveWordInk } from '../../storage/records/herInk'
import { changeLook } from '../../storage/records/paper'
import { today } from '../../ui/useToday'

/** What the message names goes into her garden, under her own letters and with the look that she gave it. */
export async function keepThings(
  childId: string,
  { inks, helped }: Finished,
  message: Message,
): Promise<void> {
  const named = new Map(inksOfThings(message, inks))
  const figures = message.figures.filter(({ thing }) => named.has(thing))
  updateChild(childId, (she) => recordFigures(she, figures, helped, today()))
  await Promise.all([...named].map(([thing, letters]) => saveWordInk(childId, thing, letters)))
  for (const { thing, look } of message.figures)
    if (!isPlain(look)) await changeLook(childId, thing, (before) => addLook(before, look))
}
