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
import { asDrawn, pagesOf, silhouettesFor, visitorOn, type GardenPage } from '../../garden/pages'
import type { Place } from '../../garden/places'
import { seasonOf } from '../../garden/seasons'
import { nextWords } from '../../learning/nextWords'
import { withVisitor } from '../../garden/wish'
import { hush, playEffect, say, type Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { updateChild, useChild } from '../../storage/children/children'
import { useWordInk } from '../../storage/records/herInk'
import { useColours, useDrawings } from '../../storage/records/paper'
import { Button } from '../../ui/Button'
import { Icon } from '../../ui/Icon'
import { Picture } from '../../ui/Picture'
import { navigate, useRoute } from '../../ui/route'
import { Screen } from '../../ui/Screen'
import { useToday } from '../../ui/useToday'
import { LivePage } from './LivePage'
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
}): ReactElement | null {
  const pages = useMemo(() => pagesOf(child.words), [child.words])
  const [firstId] = useState(
    () => (pages.find(({ things }) => things.some(({ id }) => id === arriving)) ?? pages[0])?.id,
  )
  const [turnedTo, setTurnedTo] = useState<string | null>(null)
  const [chosen, setChosen] = useState<{ text: string } | null>(null)
  const [resting, setResting] = useState(false)
  const [mapOpen, setMapOpen] = useState(false)
  const [newPlace, endNews] = useNewPlace(child, arriving !== null)
  const [measured, glass, clear] = useBounds()
  const ink = useWordInk(child.id)
  const drawings = useDrawings(child.id)
  const colours = useColours(child.id)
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

  const index = Math.max(
    0,
    pages.findIndex(({ id }) => id === (turnedTo ?? firstId)),
  )
  const page = pages[index]
  const suggested = useMemo(() => nextWords(child, Infinity).map(({ text }) => text), [child])
  if (!page) return null

  const things = [
    ...(page.id === firstId ? visitorOn(page) : []),
    ...page.things.map((thing) => (drawings?.[thing.text] ? asDrawn(thing) : thing)),
    ...silhouettesFor(page, child.words, suggested),
  ]
  const covered = mapOpen || newPlace !== undefined
  const season = seasonOf(today)
  const chosenWord = wordOf(chosen?.text ?? '')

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
    setTurnedTo(next.id)
    hush()
    playEffect('tap')
    if (next.place !== page?.place) void say(placeName(next.place))
  }
  const visit = (place: Place): void => turnTo(pages.find((page) => page.place === place))
  const turnBy = (step: number): void => turnTo(pages[(index + step + pages.length) % pages.length])

  const bar = (
    <>
      {chosen && !covered && !chosenWord && (
        <Button
          shape="round"
          tone="rose"
          className="garden-again"
          label={`${chosen.text}の えを かく`}
          data-testid="draw"
          onPress={() => navigate(`/paper/draw/${chosen.text}`)}
        >
          <Picture name="artist-palette" />
        </Button>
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
          {chosenWord && <Picture name={chosenWord.picture} />}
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
        {measured && (
          <LivePage
            key={[
              page.id,
              measured.bounds.w,
              measured.unit,
              calm,
              ...things.map(({ id, drawn }) => [id, drawn]),
            ].join()}
            {...{ ...measured, child, ink, drawings, colours, page, things, season, calm, covered, resting }}
            arriving={turnedTo ? null : arriving}
            fact={chosen && (chosenWord?.fact ?? spellingOf(chosen.text))}
            onChoose={(text) => setChosen(text ? { text } : null)}
            onWrite={write}
          />
        )}
        {newPlace && <NewPlace place={newPlace} {...{ pages, season }} onVisit={visit} />}
        {mapOpen && !newPlace && <PlaceMap current={page.place} {...{ pages, season }} onVisit={visit} />}
      </div>
    </Screen>
  )
}
