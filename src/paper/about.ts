import type { Figure } from '../stage/figure'
import { GREETING_IDS } from '../words/grammar/greetings'
import { HERSELF } from '../words/grammar/herself'
import type { Message } from './understand'

/** With no thing to change, she changes a snail. */
const UNDERSTUDY: Figure = { thing: 'かたつむり', look: {} }
/** Nobody but she says these. */
const HER_OWN: readonly string[] = [...GREETING_IDS, 'すき', 'きらい']

/** A bare ねる or おおきい is about those who were `last` on her stage. With anything more to it, it is about her. */
export function about(last: readonly Figure[], message: Message): Message {
  let before = last
  const changed: Figure[] = []
  const deeds = message.deeds.map((deed) => {
    const { isUnnamed, who, does = '', what, to, at } = deed
    const isBare = isUnnamed && what.length + to.length + at.length === 0 && !HER_OWN.includes(does)
    const said = who[0]?.look ?? message.look
    const meant = before.length > 0 ? before : who.length > 0 ? who : [UNDERSTUDY]
    // Its colour tells it from another of its kind.
    const told = isBare
      ? meant.map(({ thing, look }) => ({
          thing,
          look: { ...(look.colour && { colour: look.colour }), ...said },
        }))
      : who
    if (isBare && meant === last) changed.push(...told.filter(({ thing }) => thing !== HERSELF))
    before = told
    return { ...deed, who: told }
  })
  return { ...message, deeds, figures: [...message.figures, ...changed] }
}
