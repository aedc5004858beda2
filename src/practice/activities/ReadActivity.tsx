import { useEffect, useRef, useState, type PointerEvent, type ReactElement } from 'react'
import { CHOICES, newTarget } from '../../board/guides/targets'
import { useDrag } from '../../board/input/useDrag'
import { beatsOf } from '../../kana/beats'
import { readKind } from '../../learning/activities/readKind'
import type { Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { useChild } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import { ModelView } from '../../ui/letters/ModelView'
import { PictureChoices } from '../play/parts'
import { Play } from '../play/Play'
import { useChoosing } from '../play/useChoosing'
import { alsoLighting, beatLines, useRecital, type LitLine } from '../play/useRecital'
import { SquareRow } from '../word/SquareRow'
import type { ActivityProps } from './activityProps'
import './ReadActivity.css'

const WORD = newTarget()

/** A finger that has gone this share of a square along the word is sliding, not tapping. */
const SLIDE = 0.6
/** The least time for each beat, before they come closer. */
const APART_MS = 700

/** The beats apart, then close, then as the word. The squares close up with them. */
const blending = (text: string): LitLine[] => [
  ...beatLines(text, APART_MS),
  ...alsoLighting('close', beatLines(text, 0)),
  { say: wordPhrase(text), leastMs: 900, lights: ['close', ...[...text].map((_, at) => `letter-${at}`)] },
]

/** She reads a word and picks its picture. It is only said if she asks, and that is then not reading it. */
export function ReadActivity(props: ActivityProps): ReactElement {
  const { about: text, venue, onAnswer } = props
  const child = useChild()
  const tell = useRecital()
  const [[task]] = useState(() => readKind.tasks(child, text, venue))
  const helped = useRef(false)
  const question: Phrase[] = [{ prompt: 'read' }]
  const { state, choices } = useChoosing({
    task,
    tell,
    question,
    nameOf: (word) => [wordPhrase(word)],
    answer: [...beatLines(text, 0), wordPhrase(text)],
    onEnd: (outcome) =>
      onAnswer({ task: 0, outcome: outcome === 'unaided' && helped.current ? 'helped' : outcome }),
  })

  function help(...lines: readonly LitLine[]): void {
    helped.current = true
    void tell(...lines)
  }

  const row = useRef<HTMLDivElement>(null)
  useEffect(() => WORD.ref(row.current), [])
  const slide = useRef({ fromX: 0, beat: -1, isFar: false })
  const drag = useDrag({
    onMove({ x }) {
      const now = slide.current
      const squares = [...(row.current?.querySelectorAll('.row-square') ?? [])].map((each) =>
        each.getBoundingClientRect(),
      )
      now.isFar ||= x > SLIDE * (squares[0]?.width ?? 0)
      const under = squares.findIndex(({ right }) => now.fromX + x < right)
      const letter = under < 0 ? text.length - 1 : under
      const beat = beatsOf(text).filter(({ at }) => at <= letter).length - 1
      // Only forwards: the word backwards would be no help.
      if (beat <= now.beat) return
      now.beat = beat
      help(...beatLines(text, 0).slice(beat, beat + 1))
    },
    onEnd: (lifted) => lifted && slide.current.isFar && help(...blending(text)),
  })
  function land(event: PointerEvent): void {
    if (drag.travel() === 0) slide.current = { fromX: event.clientX, beat: -1, isFar: false }
    drag.onPointer(event)
  }

  const letters = [...text].map((letter, at) => (
    <Button
      key={at}
      label={letter}
      data-testid="read-letter"
      onPress={() => slide.current.isFar || help({ say: { letter }, lights: [`letter-${at}`] })}
    >
      <ModelView kana={letter} weight={6.5} />
    </Button>
  ))
  return (
    <Play
      {...props}
      kind="read"
      ask={(intro) => void tell(...intro, ...question)}
      nudge={{ say: [...question, { prompt: 'readSlide' }], at: [WORD, CHOICES] }}
      end={state.end}
    >
      <div
        ref={row}
        className="read-word"
        data-light="close"
        onPointerDown={land}
        onPointerMove={drag.onPointer}
        onPointerUp={drag.onPointer}
        onPointerCancel={drag.onPointer}
        onKeyDown={() => (slide.current.isFar = false)}
      >
        <SquareRow squares={letters} />
        <div className="read-track" />
      </div>
      <PictureChoices choices={choices} round={state.round} />
    </Play>
  )
}
