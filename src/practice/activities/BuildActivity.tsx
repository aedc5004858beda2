import { useRef, useState, type CSSProperties, type ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import type { Pixel } from '../../geometry/point'
import { buildKind } from '../../learning/activities/buildKind'
import type { Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { useChild } from '../../storage/children/children'
import { Draggable } from '../../ui/buttons/Draggable'
import { ModelView } from '../../ui/letters/ModelView'
import { Subject } from '../play/parts'
import { Play } from '../play/Play'
import { useChoosing } from '../play/useChoosing'
import { beatLines, useRecital } from '../play/useRecital'
import { SquareRow } from '../word/SquareRow'
import type { ActivityProps } from './activityProps'
import './BuildActivity.css'

/** A tile let go within this many sides of a square's middle was meant for it. */
const REACH = 1

/** A tapped tile goes to the first empty square, and a dragged one to the square where she lets it go. */
export function BuildActivity(props: ActivityProps): ReactElement {
  const { about: text, venue, onAnswer } = props
  const child = useChild()
  const tell = useRecital()
  const [[task]] = useState(() => buildKind.tasks(child, text, venue))
  const word = wordPhrase(text)
  const question: Phrase[] = [word, { prompt: 'build' }]
  const { state, choices, send } = useChoosing({
    task,
    tell,
    question,
    nameOf: (letter) => [{ letter }],
    answer: [...beatLines(text), word],
    onEnd: (outcome) => onAnswer({ task: 0, outcome }),
  })

  const row = useRef<HTMLDivElement>(null)
  function drop(choice: number, { x, y }: Pixel): boolean {
    const distances = [...(row.current?.querySelectorAll('.row-square') ?? [])].map((square) => {
      const box = square.getBoundingClientRect()
      return Math.hypot(x - box.x - box.width / 2, y - box.y - box.height / 2) / box.width
    })
    const nearest = Math.min(...distances)
    if (nearest <= REACH) send({ type: 'chose', choice, into: distances.indexOf(nearest) })
    return nearest <= REACH
  }

  const squares = state.filled.map(
    (choice, at) =>
      choice !== null && (
        <ModelView key={at} kana={state.task.choices[choice] ?? ''} weight={6.5} className="build-placed" />
      ),
  )
  const due = state.filled.indexOf(null)
  return (
    <Play
      {...props}
      kind="build"
      ask={(intro) => void tell(...intro, ...question)}
      nudge={{ say: [...question, { prompt: 'tapOne' }], at: CHOICES }}
      end={state.end}
    >
      <div ref={row} className="play-line">
        <Subject text={text} onPress={() => void tell(word)} />
        <SquareRow squares={squares} due={due < 0 ? undefined : due} />
      </div>
      <div key={state.round} className="build-tiles" style={{ '--tiles': choices.length } as CSSProperties}>
        {choices.map(({ text: kana, index, taken, button }) =>
          taken ? (
            <span key={index} />
          ) : (
            <Draggable
              key={index}
              shape="tile"
              tone="peach"
              {...button}
              onLetGo={(middle) => drop(index, middle)}
            >
              <ModelView kana={kana} weight={7} />
            </Draggable>
          ),
        )}
      </div>
    </Play>
  )
}
