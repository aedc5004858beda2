import { useRef, useState, type ReactElement } from 'react'
import type { Child } from '../../learning/child'
import { hearsFacts } from '../../learning/steadiness'
import { withSpots, type GardenPage } from '../../garden/places/pages'
import type { PlaceId } from '../../garden/places/places'
import { reactionLine, type Reaction } from '../../garden/reactions/reactions'
import { hasSeasons, isNightAt, type Season } from '../../garden/places/seasons'
import type { Sprite } from '../../garden/world/sprite'
import { tellingOf } from '../../garden/things/telling'
import { isBodyPart, standsFor, textsOf, type Thing } from '../../garden/things/thing'
import { createWorld, cry, drop, hop, settle, tap, welcome } from '../../garden/world/world'
import { spriteIn } from '../../garden/world/worldState'
import { shownFigure, type HerFigures } from '../../stage/figure'
import { playEffect, say } from '../../sound/sound'
import { updateChild } from '../../storage/children/children'
import { changeThing, type Things } from '../../storage/records/things'
import { navigate } from '../../ui/routing/route'
import { spellingOf } from '../../words/word'
import { Scenery } from '../../practice/scenery/Scenery'
import { isSky, SkySpecks, type Sky } from '../../practice/scenery/Specks'
import { Landmarks } from './Landmarks'
import { storyOf, wishOf, wordsOnTap } from './thingPhrases'
import { Guest, PropView, Silhouette, WrittenThing } from './Things'
import type { Measured } from './useBounds'
import { useWorld } from './useWorld'
import { Visitor } from './Visitor'

/** The word that she last tapped, and its fact if it told it. */
export interface Chosen {
  readonly text: string
  readonly fact: string | undefined
}

interface Props extends Measured {
  child: Child
  figures: HerFigures & Things
  reactions: readonly Reaction[]
  page: GardenPage
  /** Read once. Give the page a new key when they or the bounds change. */
  things: readonly Thing[]
  season: Season
  calm: boolean
  /** While the map or an announcement is over it. */
  covered: boolean
  /** She has been away for a while, so nothing moves. */
  resting: boolean
  arriving: string | null
  /** Read once. Those on this page glow for a while. */
  unseen: readonly string[]
  chosen: Chosen | null
  onChoose: (chosen: Chosen | null) => void
  onWrite: (text: string) => void
}

const IN_SEASON: Record<Season, Sky | null> = {
  spring: 'petals',
  summer: null,
  autumn: 'leaves',
  winter: 'snow',
}

function inTheAir(place: PlaceId, season: Season, night: boolean): Sky | null {
  if (!hasSeasons(place)) return null
  return IN_SEASON[season] ?? (night ? 'fireflies' : null)
}

/** One page with its scenery, its weather and its things, alive. */
export function LivePage(props: Props): ReactElement {
  const { child, reactions, page, bounds, unit, season, covered, arriving, chosen, onChoose, onWrite } = props
  const [world] = useState(() => {
    const world = createWorld(
      { place: page.place, bounds, reactions, figures: props.figures, calm: props.calm, chance: Math.random },
      props.things,
    )
    const newcomer = spriteIn(world, arriving ?? '')
    if (newcomer) welcome(world, newcomer, arriving === child.wish?.word)
    return world
  })
  const [unseen] = useState(props.unseen)
  const container = useRef<HTMLDivElement>(null)
  const shown = useWorld(world, container, unit, covered || props.resting)
  const { sprites, meeting, dancing, weather } = shown
  const taps = useRef(new Map<string, number>())

  const isDancing = (sprite: Sprite): boolean =>
    dancing && Boolean(meeting?.partner) && (sprite === meeting?.actor || sprite === meeting?.partner)

  function tell(sprite: Sprite, text: string): void {
    const mustAsk = !hearsFacts(child)
    if (mustAsk && chosen?.text !== text) taps.current.clear()
    const before = taps.current.get(text) ?? 0
    taps.current.set(text, before + 1)
    const telling = tellingOf(text, before, mustAsk)
    cry(world, sprite, telling.soundWord?.text)
    onChoose({ text, fact: telling.fact })
    void say(...wordsOnTap(text, telling))
  }

  /** Does something that may move homes, hers and the neighbours' that make room, and saves each that moved. */
  function savingSpots<T>(move: () => T): T {
    const before = new Map(world.sprites.map((sprite) => [sprite, sprite.home]))
    const result = move()
    const spots = world.sprites
      .filter((sprite) => sprite.thing.role === 'resident' && sprite.home !== before.get(sprite))
      .map(({ thing, home }) => [thing.text, { x: home.x / bounds.w, y: home.y / bounds.h }] as const)
    if (spots.some(([text]) => text in child.words))
      updateChild(child.id, (she) => withSpots(she, new Map(spots)))
    for (const [text, spot] of spots) if (!(text in child.words)) void changeThing(child.id, text, { spot })
    return result
  }

  function written(sprite: Sprite): ReactElement {
    const { id, text } = sprite.thing
    const View = sprite.thing.role === 'guest' ? Guest : WrittenThing
    return (
      <View
        key={id}
        {...{ world, sprite, unit }}
        ink={props.figures.inks}
        parts={isBodyPart(text) ? Object.keys(child.words).filter(isBodyPart) : undefined}
        lit={chosen?.text ?? arriving}
        figure={shownFigure(props.figures, text)}
        isName={child.ownWords.some((own) => own.text === text && own.kind === 'family')}
        arriving={standsFor(sprite.thing, arriving)}
        isNew={unseen.some((each) => standsFor(sprite.thing, each))}
        dancing={isDancing(sprite)}
        emote={dancing && sprite === meeting?.partner ? meeting.dance?.emote : undefined}
        onTap={() => {
          tap(world, sprite)
          // The doll names its parts in turn.
          const texts = textsOf(sprite.thing)
          tell(sprite, texts[(texts.indexOf(chosen?.text ?? '') + 1) % texts.length] ?? text)
        }}
        onTag={(part) => {
          hop(world, sprite)
          tell(sprite, part)
        }}
        onDrop={() => {
          const reaction = savingSpots(() => drop(world, sprite))
          playEffect('pop')
          if (!reaction) return
          onChoose(null)
          void say(...storyOf(reaction))
        }}
        onStep={({ x, y }) =>
          savingSpots(() => settle(world, sprite, { x: sprite.home.x + x, y: sprite.home.y + y }))
        }
      />
    )
  }

  function view(sprite: Sprite): ReactElement | null {
    const { id, role, text } = sprite.thing
    const { wish } = child
    if (role === 'silhouette') return <Silhouette key={id} sprite={sprite} onPress={() => onWrite(text)} />
    if (role !== 'visitor') return written(sprite)
    if (!wish) return null
    const thank = (): void => {
      hop(world, sprite)
      void say(...wishOf(wish))
    }
    const grant = (): void => (wish.riddle ? navigate('/paper?riddle') : onWrite(wish.word))
    return (
      <Visitor
        key={id}
        sprite={sprite}
        wish={wish}
        dancing={isDancing(sprite)}
        onPress={wish.granted ? thank : grant}
      />
    )
  }

  const dark = weather === 'night' || weather === 'fireworks' || weather === 'meteors'
  const night = dark || (isNightAt(new Date().getHours()) && weather !== 'sunshine' && weather !== 'rainbow')
  const ambient = inTheAir(page.place.id, season, night)
  const caption =
    chosen?.fact ?? (meeting ? reactionLine(meeting.reaction) : chosen && spellingOf(chosen.text))
  return (
    <div
      className="garden-page"
      data-testid="garden"
      data-page={page.id}
      data-reaction={meeting?.reaction.id}
      data-weather={weather}
    >
      <Scenery
        place={page.place.id}
        page={page.number}
        w={bounds.w * 100}
        h={bounds.h * 100}
        {...{ season, night }}
        rainbow={weather === 'rainbow'}
      />
      {weather && isSky(weather) ? (
        <SkySpecks key={weather} sky={weather} />
      ) : (
        ambient && <SkySpecks sky={ambient} light />
      )}
      <div
        ref={container}
        className="garden-things"
        role="group"
        aria-label={page.place.name}
        hidden={covered}
      >
        {sprites.map(view)}
        {dancing && meeting?.act?.props.map((prop) => <PropView key={prop.key} prop={prop} />)}
        {shown.cry && (
          <span key={shown.cry.until} className="garden-cry" data-testid="sound-word">
            <span>{shown.cry.text}</span>
          </span>
        )}
      </div>
      <Landmarks {...{ bounds, unit, season, covered }} calm={props.calm} />
      {/* What happens by itself is not read out, or a screen reader would never be quiet. */}
      <p className="garden-caption" data-testid="caption" aria-live={chosen ? 'polite' : 'off'}>
        {caption && !covered && <span key={caption}>{caption}</span>}
      </p>
    </div>
  )
}
