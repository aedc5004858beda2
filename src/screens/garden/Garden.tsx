import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type ReactElement,
} from 'react'
import type { Child, Day } from '../../learning/child'
import { groupOf } from '../../garden/places/groups'
import type { GardenPage } from '../../garden/places/pages'
import type { Turn } from '../../garden/places/turns'
import { textsOf } from '../../garden/things/thing'
import { withRequest } from '../../garden/visitors/request'
import type { Place } from '../../garden/places/places'
import { seasonOf } from '../../garden/places/seasons'
import { nextWords } from '../../learning/nextWords'
import { withVisitor } from '../../garden/visitors/wish'
import { shownFigure } from '../../stage/figure'
import type { Drawn } from '../../stage/latestThings'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { hush, playEffect, say, type Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { updateChild, useChild } from '../../storage/children/children'
import { useDrawn } from '../../storage/records/drawings'
import { navigate, useRoute } from '../../ui/routing/route'
import { Screen } from '../../ui/screen/Screen'
import { useSettled } from '../../ui/useSettled'
import { useToday } from '../../ui/useToday'
import { ThingButtons, TurnButtons } from './GardenBar'
import { LivePage, type Chosen } from './LivePage'
import { nudgeIn } from './nudge'
import { NewPlace, PageMap, PlaceMap } from './Places'
import { placeName, wishOf } from './thingPhrases'
import { useCalm } from '../../ui/useCalm'
import { useGardenView } from './useGardenView'
import { useMadeLast } from './useMadeLast'
import { useUnseen } from './useUnseen'
import { useNewPlace } from './useNewPlace'
import { useBounds } from './useBounds'
import './Garden.css'

/** Long enough for a parent to read it aloud twice. */
const FACT_MS = 14_000

const NONE_DRAWN: readonly Drawn[] = []

export function Garden(): ReactElement {
  const saved = useChild()
  const today = useToday()
  const child = useMemo(() => withVisitor(saved, today), [saved, today])
  const loading = useDrawn(child.id)
  const drawn = useSettled(loading.value ?? NONE_DRAWN, loading.isCurrent)
  const asked = useRoute().query.get('new')?.normalize('NFC') ?? ''
  const isHers = Object.keys(child.words).includes(asked) || drawn?.some(({ text }) => text === asked)
  const arriving = isHers ? asked : null
  const last = useMadeLast(child, drawn ?? NONE_DRAWN)
  const madeLast = useSettled(last.text, last.isCurrent)

  useEffect(() => {
    if (child !== saved) updateChild(saved.id, (she) => withVisitor(she, today))
  }, [child, saved, today])

  if (!drawn || madeLast === undefined)
    return (
      <Screen title="おにわ" className="garden" nudge={null}>
        {null}
      </Screen>
    )
  return <Visit key={`${child.id} ${today} ${arriving}`} {...{ child, drawn, today, arriving, madeLast }} />
}

function greeting({ words, wish }: Child, drawn: readonly Drawn[], arriving: string | null): Phrase[] {
  // Her answer to a riddle was thanked on the paper.
  if (arriving && arriving === wish?.word && !wish.riddle) return wishOf(wish)
  const opening: Phrase[] = arriving
    ? [wordPhrase(arriving), { prompt: SCREEN_PROMPTS.gardenWelcome }]
    : Object.keys(words).length + drawn.length === 0
      ? [{ prompt: SCREEN_PROMPTS.gardenEmpty }]
      : []
  return wish && !wish.granted ? [...opening, ...wishOf(wish)] : opening
}

function write(text: string): void {
  navigate(`/word/${text}`)
}

interface VisitProps {
  child: Child
  drawn: readonly Drawn[]
  today: Day
  arriving: string | null
  madeLast: string
}

function Visit({ child, drawn, today, arriving, madeLast }: VisitProps): ReactElement {
  const [opensAt] = useState(arriving ?? madeLast)
  const [turnedTo, setTurnedTo] = useState<Turn | null>(null)
  const [chosen, setChosen] = useState<Chosen | null>(null)
  const [resting, setResting] = useState(false)
  // A page is made anew at each turn of the tablet, and the visitor comes only once.
  const [hasCome, setHasCome] = useState(false)
  const [map, setMap] = useState<'places' | 'pages' | null>(null)
  const [newPlace, endNews] = useNewPlace(child, arriving !== null)
  const [size, glass, clear] = useBounds()
  const { groups, view } = useGardenView(child, drawn, size, opensAt, turnedTo)
  const { measured, page, figures, reactions = [], isFirst = false, turns, nearby } = view ?? {}
  const calm = useCalm()
  const mapButton = useRef<HTMLButtonElement>(null)

  const greet = useEffectEvent(() => {
    if (newPlace) return
    if (arriving) playEffect('magic')
    void say(...greeting(child, drawn, arriving))
  })
  useEffect(() => greet(), [])

  useEffect(() => {
    const timer = setTimeout(() => setChosen(null), FACT_MS)
    return () => clearTimeout(timer)
  }, [chosen])

  const season = seasonOf(today)
  const suggested = useMemo(() => nextWords(child, Infinity).map(({ text }) => text), [child])
  const things = useMemo(
    () => (page && measured ? withRequest(page, measured.bounds, child, { isFirst, season, suggested }) : []),
    [page, isFirst, measured, child, season, suggested],
  )
  // Only once a place is laid out is it known whether it has pages to choose from.
  const showsPages = map === 'pages' && page?.place === turnedTo?.group.place
  if (showsPages && nearby?.pages.length === 1 && !nearby.turns) setMap(null)
  const covered = map !== null || newPlace !== undefined
  const unseen = useUnseen(child, drawn, covered ? undefined : page)

  function uncover(): void {
    // The postcard that has the focus is about to go.
    if (covered) mapButton.current?.focus()
    if (newPlace) endNews()
    setMap(null)
  }

  function turnTo(next: Turn, thenShow: typeof map = null): void {
    if (!showsPages || !thenShow) uncover()
    setMap(thenShow)
    setChosen(null)
    setTurnedTo(next)
    hush()
    playEffect('tap')
    if (next.group.place !== page?.place) void say(placeName(next.group.place))
  }

  /** To the first of these things that lives in the place, or else to its first page. */
  function turnOf(place: Place, texts: readonly string[]): Turn {
    const text = texts.find((each) => groupOf(groups, each)?.place === place) ?? ''
    const group = groupOf(groups, text)
    return group ? { group, page: { with: text } } : { group: { place, number: 0 }, page: 0 }
  }
  const visitPage = ({ place, things }: GardenPage): void => turnTo(turnOf(place, things.flatMap(textsOf)))

  const bar = (
    <>
      {chosen && figures && !covered && <ThingButtons figure={shownFigure(figures, chosen.text)} />}
      {(turns || covered) && (
        <TurnButtons
          {...{ covered, mapButton }}
          turns={showsPages ? nearby?.turns : covered ? undefined : turns}
          hasNews={unseen.length > 0}
          onTurn={(turn) => turnTo(turn, map)}
          onMap={covered ? uncover : () => setMap('places')}
        />
      )}
    </>
  )

  return (
    <Screen
      title="おにわ"
      className="garden"
      bar={bar}
      nudge={{ ...nudgeIn(things, covered), onRest: setResting }}
    >
      <div
        ref={glass}
        className="garden-glass"
        data-visited={hasCome}
        onAnimationEnd={({ target }) =>
          target instanceof Element && target.matches('.visitor-coming') && setHasCome(true)
        }
        style={{ '--unit': `${measured?.unit ?? 0}px` } as CSSProperties}
      >
        <div ref={clear} className="garden-clear" />
        {measured && page && figures && (
          <LivePage
            key={[
              page.id,
              measured.bounds.w,
              measured.unit,
              calm,
              ...things.map(({ id, figure, parts }) => [
                id,
                Object.keys(figure.art),
                Object.values(figure.look),
                parts,
              ]),
            ].join()}
            {...{
              ...measured,
              child,
              figures,
              reactions,
              page,
              things,
              season,
              calm,
              covered,
              resting,
              unseen,
            }}
            arriving={turnedTo ? null : arriving}
            chosen={chosen}
            onChoose={setChosen}
            onWrite={write}
          />
        )}
        {newPlace ? (
          <NewPlace
            place={newPlace}
            {...{ groups, season, unseen }}
            onVisit={(place) => turnTo(turnOf(place, unseen))}
          />
        ) : showsPages && page && nearby ? (
          <PageMap pages={nearby.pages} current={page} {...{ season, unseen }} onVisit={visitPage} />
        ) : (
          map &&
          page && (
            <PlaceMap
              current={page.place}
              {...{ groups, season, unseen }}
              onVisit={(place) => turnTo(turnOf(place, unseen), 'pages')}
            />
          )
        )}
      </div>
    </Screen>
  )
}
