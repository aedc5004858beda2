import { useEffect, useMemo, type ReactElement } from 'react'
import { rideOf } from '../../garden/visitors/ride'
import { withVisitor } from '../../garden/visitors/wish'
import type { Child, Day } from '../../learning/child'
import { updateChild } from '../../storage/children/children'
import { Sticker } from '../../ui/pictures/Sticker'
import { Picture } from '../../ui/pictures/Picture'
import { screenName } from '../../ui/routing/route'
import { VisitorPicture } from '../../ui/pictures/VisitorPicture'
import { riddleOf } from '../../words/riddles'
import { wordOf } from '../../words/words'
import './Visitor.css'

const NOT_AT_PLAY = ['', 'who', 'parents']

/** Today's visitor at the garden's door, thinking of their wish, or happy to have it. */
export function Visitor({ child, today }: { child: Child; today: Day }): ReactElement | null {
  const { wish } = useMemo(() => withVisitor(child, today), [child, today])
  const hasWritten = Object.keys(child.letters).length > 0
  // Who comes depends on her letters, so it is settled as she goes off to play. Only looking saves nothing.
  useEffect(
    () => () => {
      if (hasWritten && !NOT_AT_PLAY.includes(screenName()))
        updateChild(child.id, (she) => withVisitor(she, today))
    },
    [hasWritten, child.id, today],
  )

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
      <VisitorPicture who={who} ride={rideOf(who.text, false)} />
      <span className="caller-bubble">
        {what && <Sticker picture={what.picture} colour={riddle?.colour} />}
        {riddle && <b>？</b>}
        {wish.granted && <Picture name="red-heart" className="caller-heart" />}
      </span>
    </div>
  )
}
