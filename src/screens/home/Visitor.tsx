import { useEffect, useMemo, type ReactElement } from 'react'
import { withVisitor } from '../../garden/wish'
import type { Child, Day } from '../../learning/child'
import { updateChild } from '../../storage/children/children'
import { Figure } from '../../ui/Figure'
import { Picture } from '../../ui/Picture'
import { riddleOf } from '../../words/riddles'
import { wordOf } from '../../words/words'
import './Visitor.css'

/** Today's visitor at the garden's door, thinking of their wish, or happy to have it. */
export function Visitor({ child, today }: { child: Child; today: Day }): ReactElement | null {
  const { wish } = useMemo(() => withVisitor(child, today), [child, today])
  // Who comes depends on her letters, so it is settled before she writes more. A first look saves nothing.
  const unsettled = wish !== child.wish && Object.keys(child.letters).length > 0
  useEffect(() => {
    if (unsettled) updateChild(child.id, (she) => withVisitor(she, today))
  }, [unsettled, child.id, today])

  const who = wordOf(wish?.visitor ?? '')
  if (!wish || !who) return null
  const riddle = wish.granted ? undefined : riddleOf(wish.riddle)
  const what = riddle ?? wordOf(wish.word)
  return (
    <div
      className="caller"
      data-testid="home-visitor"
      data-visitor={wish.visitor}
      data-granted={wish.granted}
    >
      <Picture name={who.picture} className={who.faces === 'left' ? 'caller-turned' : undefined} />
      <span className="caller-bubble">
        {what && <Figure picture={what.picture} colour={riddle?.colour} />}
        {riddle && <b>？</b>}
        {wish.granted && <Picture name="red-heart" className="caller-heart" />}
      </span>
    </div>
  )
}
