import type { CSSProperties, ComponentProps, KeyboardEvent, ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import type { Colour } from '../../words/colours'
import { riddleOf } from '../../words/riddles'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'
import type { Child } from '../../learning/child'
import type { Emote } from '../../garden/dances'
import type { Sprite } from '../../garden/sprite'
import { labelWidth, type Spot } from '../../garden/bounds'
import type { World } from '../../garden/worldState'
import { Button } from '../../ui/Button'
import { Figure } from '../../ui/Figure'
import { Icon } from '../../ui/Icon'
import { Picture } from '../../ui/Picture'
import { Label } from './Label'
import { PaintedShape } from './scenery/brushes'
import { CLOUD } from './scenery/seaAndSky'
import { EmoteSpecks } from './Specks'
import { useGrip } from './useGrip'
import './Things.css'
import './Visitor.css'

/** The element that the loop moves. Its origin is the thing's feet. */
function Anchor({ sprite, ...rest }: { sprite: Sprite } & ComponentProps<'div'>): ReactElement {
  const { id, role, ways } = sprite.thing
  const style = { '--thing-size': sprite.size, '--label-width': labelWidth(sprite.thing) } as CSSProperties
  return (
    <div
      data-thing={id}
      data-role={role}
      data-habitat={ways.habitat}
      style={style}
      {...rest}
      className={`thing ${rest.className ?? ''}`}
    />
  )
}

const KEY_STEP = 0.5
const KEY_STEPS: Partial<Record<string, Spot>> = {
  ArrowLeft: { x: -KEY_STEP, y: 0 },
  ArrowRight: { x: KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: -KEY_STEP },
  ArrowDown: { x: 0, y: KEY_STEP },
}

interface WrittenProps {
  world: World
  sprite: Sprite
  unit: number
  ink: readonly Ink[] | undefined
  drawing: Ink | undefined
  colour: Colour | undefined
  /** A person's name flies as a flag. Any other word with no picture or drawing stands as a signpost. */
  isName: boolean
  arriving: boolean
  dancing: boolean
  emote: Emote | undefined
  onTap: () => void
  onDrop: () => void
  onStep: (step: Spot) => void
}

export function WrittenThing(props: WrittenProps): ReactElement {
  const { world, sprite, unit, ink, colour, isName, arriving, dancing, emote } = props
  const { text, word, drawn } = sprite.thing
  const { handlers, isDragging } = useGrip(world, sprite, unit, props.onDrop)

  function step(event: KeyboardEvent): void {
    const move = KEY_STEPS[event.key]
    if (move) props.onStep(move)
  }

  return (
    <Anchor
      sprite={sprite}
      className={`${arriving ? 'thing-arriving' : ''} ${dancing ? 'thing-dancing' : ''}`}
      {...handlers}
    >
      <Button
        className="thing-button"
        label={spellingOf(text)}
        onPress={() => isDragging() || props.onTap()}
        onKeyDown={step}
      >
        {word || drawn ? (
          <>
            <Figure
              picture={word?.picture}
              drawing={drawn ? props.drawing : undefined}
              colour={colour}
              className="thing-body"
            />
            <span className="thing-label">
              <Label text={text} ink={ink} />
            </span>
          </>
        ) : (
          <span className={`thing-body thing-${isName ? 'flag' : 'sign'}`}>
            <span className="thing-board">
              <Label text={text} ink={ink} />
            </span>
          </span>
        )}
        {emote && <EmoteSpecks emote={emote} />}
      </Button>
    </Anchor>
  )
}

export function Silhouette({ sprite, onPress }: { sprite: Sprite; onPress: () => void }): ReactElement {
  const { text, word } = sprite.thing
  return (
    <Anchor sprite={sprite}>
      <Button className="thing-button" label={`${text}を かく`} onPress={onPress}>
        <span className="thing-body thing-unwritten">
          <Picture name={word?.picture ?? ''} />
        </span>
        <Crayon />
      </Button>
    </Anchor>
  )
}

function Crayon(): ReactElement {
  return (
    <span className="thing-crayon">
      <Icon name="crayon" />
    </span>
  )
}

interface VisitorProps {
  sprite: Sprite
  wish: NonNullable<Child['wish']>
  onPress: () => void
}

export function Visitor({ sprite, wish, onPress }: VisitorProps): ReactElement {
  const { visitor, word, granted } = wish
  const riddle = granted ? undefined : riddleOf(wish.riddle)
  const [who, what] = [wordOf(visitor), riddle ?? wordOf(word)]
  const label = `${visitor}「${riddle?.text ?? `${spellingOf(word)}を ${granted ? 'ありがとう' : 'かいて くれる？'}`}」`
  return (
    <Anchor sprite={sprite} className={granted ? 'visitor visitor-delighted' : 'visitor'}>
      <Button
        className="thing-button"
        label={label}
        data-testid="visitor"
        data-granted={granted}
        onPress={onPress}
      >
        <span className="thing-body">
          {who && <Picture name={who.picture} className={who.faces === 'left' ? 'visitor-turned' : ''} />}
        </span>
        {sprite.thing.ways.habitat === 'air' && (
          <svg
            className="visitor-cloud"
            viewBox="-105 -92 205 94"
            preserveAspectRatio="none"
            aria-hidden="true"
          >
            <PaintedShape d={CLOUD} fill="white" />
          </svg>
        )}
        <span className="visitor-bubble">
          {what && <Figure picture={what.picture} colour={riddle?.colour} />}
          {riddle && <span className="visitor-question">？</span>}
          {!granted && <Crayon />}
        </span>
        {granted && <EmoteSpecks emote="hearts" />}
      </Button>
    </Anchor>
  )
}
