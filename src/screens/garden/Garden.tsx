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
import { pageOf, pagesOf, silhouettesFor, type GardenPage } from '../../garden/places/pages'
import type { Place } from '../../garden/places/places'
import { seasonOf } from '../../garden/places/seasons'
import { visitorOn } from '../../garden/visitors/visitor'
import { nextWords } from '../../learning/nextWords'
import { withVisitor } from '../../garden/visitors/wish'
import { FigureView } from '../../practice/stage/FigureView'
import { useFigures } from '../../practice/stage/useFigures'
import { shownFigure } from '../../stage/figure'
import { hush, playEffect, say, type Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { updateChild, useChild } from '../../storage/children/children'
import { useWordInk } from '../../storage/records/herInk'
import { Button } from '../../ui/buttons/Button'
import { DrawButton } from '../../ui/buttons/DrawButton'
import { Icon } from '../../ui/buttons/Icon'
import { navigate, useRoute } from '../../ui/routing/route'
import { Screen } from '../../ui/screen/Screen'
import { useToday } from '../../ui/useToday'
import { LivePage, type Chosen } from './LivePage'
import { nudgeIn } from './nudge'
import { NewPlace, PlaceMap } from './Places'
import { placeName, wishOf } from './thingPhrases'
import { useCalm } from './useCalm'
import { useNewPlace } from './useNewPlace'
import { useBounds } from './useBounds'
import './Garden.css'

/** Long enough for a parent to read it aloud twice. */
const FACT_MS = 14_000

export function Garden(): ReactElement {
  const saved = useChild()
  const today = useToday()
  const child = useMemo(() => withVisitor(saved, today), [saved, today])
  const asked = useRoute().query.get('new')?.normalize('NFC') ?? ''
  const arriving = Object.keys(child.words).includes(asked) ? asked : null

  useEffect(() => {
    if (child !== saved) updateChild(saved.id, (she) => withVisitor(she, today))
  }, [child, saved, today])

  return <Visit key={`${child.id} ${today} ${arriving}`} {...{ child, today, arriving }} />
}

function greeting({ words, wish }: Child, arriving: string | null): Phrase[] {
  if (arriving && arriving === wish?.word) return wishOf(wish)
  const opening: Phrase[] = arriving
    ? [wordPhrase(arriving), { prompt: 'gardenWelcome' }]
    : Object.keys(words).length === 0
      ? [{ prompt: 'gardenEmpty' }]
      : []
  return wish && !wish.granted ? [...opening, ...wishOf(wish)] : opening
}

function write(text: string): void {
  navigate(`/word/${text}`)
}

function Visit({
  child,
  today,
  arriving,
}: {
  child: Child
  today: Day
  arriving: string | null
}): ReactElement {
  const [turnedTo, setTurnedTo] = useState<GardenPage | null>(null)
  const [chosen, setChosen] = useState<Chosen | null>(null)
  const [resting, setResting] = useState(false)
  const [mapOpen, setMapOpen] = useState(false)
  const [newPlace, endNews] = useNewPlace(child, arriving !== null)
  const [measured, glass, clear] = useBounds()
  const ink = useWordInk(child.id)
  const figures = useFigures()
  const calm = useCalm()
  const mapButton = useRef<HTMLButtonElement>(null)

  const greet = useEffectEvent(() => {
    if (newPlace) return
    if (arriving) playEffect('magic')
    void say(...greeting(child, arriving))
  })
  useEffect(() => greet(), [])

  useEffect(() => {
    const timer = setTimeout(() => setChosen(null), FACT_MS)
    return () => clearTimeout(timer)
  }, [chosen])

  const season = seasonOf(today)
  const pages = useMemo(
    () => (measured ? pagesOf(child.words, measured.bounds, figures) : []),
    [child.words, measured, figures],
  )
  const first = pageOf(pages, arriving ?? '') ?? pages[0]
  // Turned the other way up, a place may have fewer pages.
  const page = turnedTo
    ? (pages.find(({ id }) => id === turnedTo.id) ?? pages.find(({ place }) => place === turnedTo.place))
    : first
  const index = pages.findIndex((each) => each === page)
  const suggested = useMemo(() => nextWords(child, Infinity).map(({ text }) => text), [child])
  const things = useMemo(() => {
    if (!page || !measured) return []
    const { bounds } = measured
    const visitor = page === first && child.wish ? visitorOn(page, bounds, child.wish.visitor, season) : []
    const things = [...visitor, ...page.things]
    return [...things, ...silhouettesFor({ ...page, things }, bounds, child.words, suggested)]
  }, [page, first, measured, child, season, suggested])
  const covered = mapOpen || newPlace !== undefined
  const chosenWord = wordOf(chosen?.text ?? '')
  const chosenFigure = chosen && shownFigure(figures, chosen.text)

  function uncover(): void {
    // The postcard that has the focus is about to go.
    if (covered) mapButton.current?.focus()
    if (newPlace) endNews()
    setMapOpen(false)
  }

  function turnTo(next: GardenPage | undefined): void {
    if (!next) return
    uncover()
    setChosen(null)
    setTurnedTo(next)
    hush()
    playEffect('tap')
    if (next.place !== page?.place) void say(placeName(next.place))
  }
  const visit = (place: Place): void => turnTo(pages.find((page) => page.place === place))
  const turnBy = (step: number): void => turnTo(pages[(index + step + pages.length) % pages.length])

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
      {(pages.length > 1 || covered) && (
        <span className="garden-turn">
          {!covered && <Button icon="previous" label="まえの ばしょ" onPress={() => turnBy(-1)} />}
          <Button
            ref={mapButton}
            icon={covered ? 'close' : 'map'}
            tone="leaf"
            label={covered ? 'とじる' : 'ちず'}
            onPress={covered ? uncover : () => setMapOpen(true)}
          />
          {!covered && <Button icon="next" label="つぎの ばしょ" onPress={() => turnBy(1)} />}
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
        {measured && page && (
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
            {...{ ...measured, child, ink, figures, page, things, season, calm, covered, resting }}
            arriving={turnedTo ? null : arriving}
            chosen={chosen}
            onChoose={setChosen}
            onWrite={write}
          />
        )}
        {newPlace && <NewPlace place={newPlace} {...{ pages, season }} onVisit={visit} />}
        {mapOpen && page && !newPlace && (
          <PlaceMap current={page.place} {...{ pages, season }} onVisit={visit} />
        )}
      </div>
    </Screen>
  )
}
