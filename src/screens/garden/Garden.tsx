import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type ReactElement,
} from 'react'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'
import type { Child, Day } from '../../learning/child'
import { silhouettesFor } from '../../garden/places/pages'
import type { Place } from '../../garden/places/places'
import { seasonOf } from '../../garden/places/seasons'
import { visitorOn } from '../../garden/visitors/visitor'
import { nextWords } from '../../learning/nextWords'
import { withVisitor } from '../../garden/visitors/wish'
import { FigureView } from '../../practice/stage/FigureView'
import { shownFigure } from '../../stage/figure'
import type { Drawn } from '../../stage/latestThings'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { hush, playEffect, say, type Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { updateChild, useChild } from '../../storage/children/children'
import { useDrawn } from '../../storage/records/drawings'
import { Button } from '../../ui/buttons/Button'
import { DrawButton } from '../../ui/buttons/DrawButton'
import { Icon } from '../../ui/buttons/Icon'
import { navigate, useRoute } from '../../ui/routing/route'
import { Screen } from '../../ui/screen/Screen'
import { useSettled } from '../../ui/useSettled'
import { useToday } from '../../ui/useToday'
import { LivePage, type Chosen } from './LivePage'
import { nudgeIn } from './nudge'
import { NewPlace, PlaceMap } from './Places'
import { placeName, wishOf } from './thingPhrases'
import { useCalm } from './useCalm'
import { useGardenView, type Turn } from './useGardenView'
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

  useEffect(() => {
    if (child !== saved) updateChild(saved.id, (she) => withVisitor(she, today))
  }, [child, saved, today])

  if (!drawn)
    return (
      <Screen title="おにわ" className="garden" nudge={null}>
        {null}
      </Screen>
    )
  return <Visit key={`${child.id} ${today} ${arriving}`} {...{ child, drawn, today, arriving }} />
}

function greeting({ words, wish }: Child, drawn: readonly Drawn[], arriving: string | null): Phrase[] {
  if (arriving && arriving === wish?.word) return wishOf(wish)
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

function Visit({
  child,
  drawn,
  today,
  arriving,
}: {
  child: Child
  drawn: readonly Drawn[]
  today: Day
  arriving: string | null
}): ReactElement {
  const [turnedTo, setTurnedTo] = useState<Turn | null>(null)
  const [chosen, setChosen] = useState<Chosen | null>(null)
  const [resting, setResting] = useState(false)
  const [mapOpen, setMapOpen] = useState(false)
  const [newPlace, endNews] = useNewPlace(child, arriving !== null)
  const [size, glass, clear] = useBounds()
  const { groups, view } = useGardenView(child, drawn, size, arriving ?? '', turnedTo)
  const { measured, page, figures, reactions = [], isFirst, turns } = view ?? {}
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
  const things = useMemo(() => {
    if (!page || !measured) return []
    const { bounds } = measured
    const visitor = isFirst && child.wish ? visitorOn(page, bounds, child.wish.visitor, season) : []
    const things = [...visitor, ...page.things]
    return [...things, ...silhouettesFor({ ...page, things }, bounds, child.words, suggested)]
  }, [page, isFirst, measured, child, season, suggested])
  const covered = mapOpen || newPlace !== undefined
  const chosenWord = wordOf(chosen?.text ?? '')
  const chosenFigure = chosen && figures && shownFigure(figures, chosen.text)

  function uncover(): void {
    // The postcard that has the focus is about to go.
    if (covered) mapButton.current?.focus()
    if (newPlace) endNews()
    setMapOpen(false)
  }

  function turnTo(next: Turn | undefined): void {
    if (!next) return
    uncover()
    setChosen(null)
    setTurnedTo(next)
    hush()
    playEffect('tap')
    if (next.group.place !== page?.place) void say(placeName(next.group.place))
  }
  const visit = (place: Place): void => turnTo({ group: { place, number: 0 }, page: 0 })

  const bar = (
    <>
      {chosen && !covered && !chosenWord && (
        <DrawButton
          word={chosen.text}
          className="garden-again garden-draw"
          onPress={() => navigate(`/paper/draw/${chosen.text}`)}
        />
      )}
      {chosen && !covered && (
        <Button
          shape="round"
          tone="sun"
          className="garden-again"
          label={`${spellingOf(chosen.text)}を もういちど かく`}
          data-testid="write-again"
          onPress={() => write(chosen.text)}
        >
          {chosenFigure && !chosenFigure.isUndrawn && <FigureView figure={chosenFigure} />}
          <Icon name="crayon" />
        </Button>
      )}
      {(turns || covered) && (
        <span className="garden-turn">
          {!covered && (
            <Button icon="previous" label="まえの ばしょ" onPress={() => turnTo(turns?.previous)} />
          )}
          <Button
            ref={mapButton}
            icon={covered ? 'close' : 'map'}
            tone="leaf"
            label={covered ? 'とじる' : 'ちず'}
            onPress={covered ? uncover : () => setMapOpen(true)}
          />
          {!covered && <Button icon="next" label="つぎの ばしょ" onPress={() => turnTo(turns?.next)} />}
        </span>
      )}
    </>
  )

  return (
    <Screen
      title="おにわ"
      className="garden"
      bar={bar}
      nudge={{ ...nudgeIn(things, child, covered), onRest: setResting }}
    >
      <div
        ref={glass}
        className="garden-glass"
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
            {...{ ...measured, child, figures, reactions, page, things, season, calm, covered, resting }}
            arriving={turnedTo ? null : arriving}
            chosen={chosen}
            onChoose={setChosen}
            onWrite={write}
          />
        )}
        {newPlace && <NewPlace place={newPlace} {...{ groups, season }} onVisit={visit} />}
        {mapOpen && page && !newPlace && (
          <PlaceMap current={page.place} {...{ groups, season }} onVisit={visit} />
        )}
      </div>
    </Screen>
  )
}
