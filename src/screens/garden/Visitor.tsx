import type { ReactElement } from 'react'
import { riddleOf } from '../../words/riddles'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'
import type { Child } from '../../learning/child'
import type { Sprite } from '../../garden/world/sprite'
import { Button } from '../../ui/buttons/Button'
import { Sticker } from '../../ui/pictures/Sticker'
import { VisitorPicture } from '../../ui/pictures/VisitorPicture'
import { PaintedShape } from '../../practice/scenery/brushes'
import { CLOUD } from '../../practice/scenery/seaAndSky'
import { EmoteSpecks } from '../../practice/scenery/Specks'
import { targetOf } from './nudge'
import { Anchor, Crayon } from './Things'
import './Visitor.css'

interface Props {
  sprite: Sprite
  wish: NonNullable<Child['wish']>
  dancing: boolean
  onPress: () => void
}

export function Visitor({ sprite, wish, dancing, onPress }: Props): ReactElement {
  const { visitor, word, granted } = wish
  const { ride = 'feet', ways } = sprite.thing
  const riddle = granted ? undefined : riddleOf(wish.riddle)
  const [who, what] = [wordOf(visitor), riddle ?? wordOf(word)]
  const label = `${visitor}「${riddle?.text ?? `${spellingOf(word)}を ${granted ? 'ありがとう' : 'かいて くれる？'}`}」`
  return (
    <Anchor
      sprite={sprite}
      className={`visitor ${dancing ? 'thing-dancing' : granted ? 'visitor-delighted' : ''}`}
    >
      <Button
        ref={targetOf(sprite.thing).ref}
        className="thing-button"
        label={label}
        data-testid="visitor"
        data-granted={granted}
        data-ride={ride}
        onPress={onPress}
      >
        <span className="visitor-coming">
          <span className="thing-body">{who && <VisitorPicture who={who} ride={ride} />}</span>
          {ways.habitat === 'air' && ride !== 'wings' && (
            <svg
              className="visitor-cloud"
              viewBox="-105 -92 205 94"
              preserveAspectRatio="none"
              aria-hidden="true"
            >
              <PaintedShape d={CLOUD} fill="white" />
            </svg>
          )}
        </span>
        <span className="visitor-bubble">
          {what && <Sticker picture={what.picture} colour={riddle?.colour} />}
          {riddle && <span className="visitor-question">？</span>}
          {!granted && <Crayon />}
        </span>
        {granted && <EmoteSpecks emote="hearts" />}
      </Button>
    </Anchor>
  )
}
