import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react'
import { BOX, type Pixel, type Point } from '../../geometry/point'
import { wordOf } from '../../words/words'
import { MAX_CARD_THINGS, type PlacedThing } from '../../cards/card'
import { playEffect, say } from '../../sound/sound'
import { Button } from '../../ui/Button'
import { InkView } from '../../ui/InkView'
import { Picture } from '../../ui/Picture'
import { CardDesk } from './CardDesk'
import { CardView, styleOf } from './CardView'
import { Draggable } from '../../ui/Draggable'
import { DRAWING_WEIGHT, freeSpot, placedAt, squareOf } from '../../cards/cardLayout'
import type { StepProps } from './useDraft'

const PER_TRAY = 9
const NUDGE = 4
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-NUDGE, 0],
  ArrowRight: [NUDGE, 0],
  ArrowUp: [0, -NUDGE],
  ArrowDown: [0, NUDGE],
}

function sayName(text: string): void {
  const word = wordOf(text)
  if (word) void say({ word })
}

function Thing({ text }: { text: string }): ReactElement | null {
  const word = wordOf(text)
  return word ? <Picture name={word.picture} /> : null
}

/** She taps or drags things from her garden onto the card, moves them about, and drags them off again. */
export function Arranging({
  card,
  change,
  things,
  ...way
}: StepProps & { things: readonly string[] }): ReactElement {
  const sheet = useRef<HTMLDivElement>(null)
  const [first, setFirst] = useState(0)

  function onCard({ x, y }: Pixel): Point | null {
    const box = sheet.current?.getBoundingClientRect()
    if (!box || x < box.left || x > box.right || y < box.top || y > box.bottom) return null
    return [((x - box.left) / box.width) * BOX, ((y - box.top) / box.height) * BOX]
  }

  function add(word: string, spot: Point | null): boolean {
    if (!spot) return false
    if (card.things.length >= MAX_CARD_THINGS) void say({ prompt: 'cardFilled' })
    else {
      change({ things: [...card.things, placedAt(word, spot)] })
      sayName(word)
    }
    return true
  }

  /** With no spot, it leaves the card. */
  function move(thing: PlacedThing, spot: Point | null): boolean {
    const moved = spot ? [placedAt(thing.word, spot)] : []
    change({ things: card.things.flatMap((each) => (each === thing ? moved : [each])) })
    playEffect(spot ? 'tap' : 'pop')
    return true
  }

  function nudge(thing: PlacedThing, { key }: KeyboardEvent): void {
    const by = ARROWS[key]
    if (by) move(thing, [thing.x + by[0], thing.y + by[1]])
    else if (key === 'Delete' || key === 'Backspace') move(thing, null)
  }

  return (
    <CardDesk
      {...way}
      prompt="cardThings"
      easel={
        <div className="card-tray" data-testid="card-tray">
          {things.slice(first, first + PER_TRAY).map((word) => (
            <Draggable
              key={word}
              label={word}
              onPress={() => add(word, freeSpot(card.things))}
              onLetGo={(middle) => add(word, onCard(middle))}
            >
              <Thing text={word} />
            </Draggable>
          ))}
        </div>
      }
      tools={
        things.length > PER_TRAY && (
          <Button
            icon="more"
            label="ほかの もの"
            tone="sky"
            className="desk-show"
            data-testid="card-more"
            onPress={() => setFirst(first + PER_TRAY < things.length ? first + PER_TRAY : 0)}
          />
        )
      }
      ready={card.things.length > 0}
      onUndo={() => change({ things: card.things.slice(0, -1) })}
    >
      <div ref={sheet} className="card-sheet" data-testid="card-sheet" data-step="things">
        <CardView card={{ ...card, things: [], drawing: [] }} />
        {card.things.map((thing, index) => (
          <Draggable
            key={index}
            label={thing.word}
            style={styleOf(squareOf(thing))}
            onPress={() => sayName(thing.word)}
            onLetGo={(middle) => move(thing, onCard(middle))}
            onKeyDown={(event) => nudge(thing, event)}
          >
            <Thing text={thing.word} />
          </Draggable>
        ))}
        <InkView ink={card.drawing} weight={DRAWING_WEIGHT} className="layer" />
      </div>
    </CardDesk>
  )
}
