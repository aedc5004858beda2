import { useState, type CSSProperties, type ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import type { Ink } from '../../geometry/ink'
import type { Word } from '../../words/word'
import { linkOf, LINKS, nextCars } from '../../learning/games/shiritori'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { playEffect, type Phrase } from '../../sound/sound'
import { currentChild } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import { Picture } from '../../ui/pictures/Picture'
import { GameScreen, GoOn, type GameProps } from './GameScreen'
import { GameWriting } from './GameWriting'
import { Train } from './Train'
import './Shiritori.css'

const offersAfter = (cars: readonly Word[]): Word[] => nextCars(currentChild(), cars, Math.random)

/** She writes the last letter of each word, and picks what the train carries next. */
export function Shiritori({ onAgain }: GameProps): ReactElement | null {
  const [cars, setCars] = useState(() => offersAfter([]).slice(0, 1))
  const [links, setLinks] = useState<readonly Ink[]>([])
  const [offers, setOffers] = useState<readonly Word[]>([])
  const [writing, setWriting] = useState(false)
  const last = cars[cars.length - 1]
  if (!last) return null
  const letter = linkOf(last)

  function couple(ink: Ink): void {
    setLinks([...links, ink])
    setOffers(offersAfter(cars))
    setWriting(false)
  }

  function load(word: Word): void {
    playEffect(cars.length === LINKS ? 'magic' : 'pop')
    setCars([...cars, word])
    setOffers([])
  }

  if (writing)
    return (
      <GameWriting
        kana={letter}
        picture={last.picture}
        word={{ text: last.text, name: { word: last }, at: last.text.length - 1 }}
        onDone={couple}
      />
    )

  const finished = cars.length > LINKS
  const spoken = (words: readonly Word[]): Phrase[] => words.map((word) => ({ word }))
  let lines: Phrase[] = [
    { word: last },
    { prompt: SCREEN_PROMPTS.shiritoriLast },
    { letter },
    { prompt: SCREEN_PROMPTS.shiritoriWrite },
  ]
  if (cars.length === 1) lines = [{ prompt: SCREEN_PROMPTS.shiritoriStart }, ...lines]
  if (offers.length > 0) lines = [{ letter }, ...spoken(offers), { prompt: SCREEN_PROMPTS.shiritoriPick }]
  if (finished) lines = [{ prompt: SCREEN_PROMPTS.shiritoriEnd }, ...spoken(cars)]

  return (
    <GameScreen
      title="しりとり"
      lines={lines}
      reminder={
        finished
          ? [{ prompt: 'tapHere' }]
          : offers.length > 0
            ? lines
            : [{ prompt: SCREEN_PROMPTS.shiritoriWrite }, { prompt: 'tapHere' }]
      }
    >
      <div className="shiritori">
        <div
          className={`shiritori-scene ${finished ? 'shiritori-rainbow' : ''}`}
          style={{ '--cards': Math.max(1, offers.length) } as CSSProperties}
        >
          {offers.map((word) => (
            <Button
              key={word.text}
              shape="tile"
              className="shiritori-card"
              ref={CHOICES.ref}
              data-testid="game-choice"
              onPress={() => load(word)}
            >
              <Card word={word} marked={0} />
            </Button>
          ))}
          {offers.length === 0 && !finished && (
            <>
              <Button shape="tile" className="shiritori-card" onPress={() => setWriting(true)}>
                <Card word={last} marked={last.text.length - 1} />
              </Button>
              <GoOn icon="crayon" onPress={() => setWriting(true)} />
            </>
          )}
          {finished && <GoOn icon="again" onPress={onAgain} />}
        </div>
        <Train cars={cars} links={links} running={finished} />
      </div>
    </GameScreen>
  )
}

/** A picture over its word, with a ring round the linking letter. */
function Card({ word, marked }: { word: Word; marked: number }): ReactElement {
  return (
    <>
      <Picture name={word.picture} />
      <span className="shiritori-word" style={{ '--letters': word.text.length } as CSSProperties}>
        {word.text.slice(0, marked)}
        <mark>{word.text[marked]}</mark>
        {word.text.slice(marked + 1)}
      </span>
    </>
  )
}
