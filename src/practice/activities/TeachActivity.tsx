import { useState, type ReactElement } from 'react'
import { Grid } from '../../board/guides/Grid'
import { linesOf } from '../../board/guides/guideLines'
import { CHOICES, WRITING_PLACE } from '../../board/guides/targets'
import { Layer } from '../../board/Layer'
import { inkOfLetter, isBeingShown, isGuided } from '../../board/machine/state'
import { WRITING } from '../../board/machine/writing'
import { pathOf } from '../../geometry/pathOf'
import type { Polyline } from '../../geometry/point'
import { grouped } from '../../judge/stats'
import type { ChooseTask } from '../../learning/activities/activityKind'
import { teachKind } from '../../learning/activities/teachKind'
import { learntFrom, snailsLetters } from '../../learning/snailsHand'
import { coachInk, meritOf, recordShape } from '../../learning/tips'
import { COACH_LINES } from '../../sound/coachLines'
import type { Phrase } from '../../sound/sound'
import { updateChild, useChild } from '../../storage/children/children'
import { Button } from '../../ui/buttons/Button'
import { Hanamaru } from '../../ui/pictures/Hanamaru'
import { Snail } from '../../ui/pictures/Snail'
import { SnailsLetter } from '../coach/SnailsLetter'
import { EaselSquare } from '../desk/Easel'
import type { Coach } from '../letter/coach'
import { Practice } from '../letter/Practice'
import { Bubble } from '../play/parts'
import { Play } from '../play/Play'
import { useChoosing } from '../play/useChoosing'
import { useRecital } from '../play/useRecital'
import type { ActivityProps } from './activityProps'

type Props = ActivityProps & ReturnType<typeof snailsLetters>

const THANKS: Phrase = { prompt: COACH_LINES.teachThanks }

/** The snail writes a letter badly, and she teaches him. */
export function TeachActivity(props: ActivityProps): ReactElement {
  const child = useChild()
  const [[task]] = useState(() => teachKind.tasks(child, props.about, props.venue))
  const [his] = useState(() => snailsLetters(child, props.about))
  return task?.type === 'choose' ? (
    <Picking {...props} {...his} task={task} />
  ) : (
    <Showing {...props} {...his} />
  )
}

function Picking({ task, worse, better, ...props }: Props & { task: ChooseTask }): ReactElement {
  const tell = useRecital()
  const letter = { letter: props.about }
  const question: Phrase[] = [letter, { prompt: COACH_LINES.teachWhich }]
  const { state, choices } = useChoosing({
    task,
    tell,
    question,
    nameOf: (text) => [text === props.about ? letter : { prompt: 'paperPuzzled' }],
    answer: [THANKS],
    onEnd: (outcome) => props.onAnswer({ task: 0, outcome }),
  })
  return (
    <Play
      {...props}
      kind="teach"
      ask={(intro) => void tell(...intro, ...question)}
      nudge={{ say: [...question, { prompt: 'tapOne' }], at: CHOICES }}
      end={state.end}
    >
      <Bubble label="もういちど きく" onPress={() => void tell(...(state.end ? [THANKS] : question))}>
        {state.end ? <SnailsLetter lines={worse} next={learntFrom(worse, better)} /> : undefined}
      </Bubble>
      <div key={state.round} className="play-choices">
        {choices.map(({ text, taken, button }) => (
          <Button key={text} shape="tile" className="play-card" aria-pressed={taken} {...button}>
            <Layer className="snails-letter">
              <Grid />
              <path d={(text === props.about ? better : worse).map(pathOf).join('')} />
            </Layer>
          </Button>
        ))}
      </div>
    </Play>
  )
}

function Showing({ about, frame, worse, onAnswer, onNext }: Props): ReactElement {
  const { id } = useChild()
  const [learnt, setLearnt] = useState<readonly Polyline[][]>([])
  const says: Phrase[] = [{ letter: about }, { prompt: COACH_LINES.teachWrite }]
  const coach: Coach = {
    writing: WRITING,
    opening: says,
    review(state) {
      const coaching = coachInk(about, inkOfLetter(state))
      const hers = grouped(coaching.lines, ({ stroke = 0 }) => stroke).map((pieces) =>
        pieces.flatMap(({ line }) => line),
      )
      // Where her strokes cannot be told apart, or the snail drew some, he goes by the model.
      const shown = hers.length === worse.length ? hers : linesOf(about)
      setLearnt([...learnt, learntFrom(worse, shown)])
      if (!isGuided(state)) updateChild(id, (child) => recordShape(child, about, coaching, state.strictness))
      return { score: meritOf(coaching), words: [THANKS] }
    },
    view(state, earned) {
      const { done } = state
      if ((!done && isGuided(state)) || isBeingShown(state)) return {}
      return {
        says,
        nudge: done ? undefined : { say: says, at: WRITING_PLACE },
        easel: (
          <div className="easel-row easel-scene">
            <Snail mood={done ? 'happy' : 'puzzled'} className="easel-snail" />
            <EaselSquare>
              <SnailsLetter key={learnt.length} lines={worse} next={learnt[learnt.length - 1]} />
            </EaselSquare>
            {earned && <Hanamaru className="easel-mark" earned />}
          </div>
        ),
      }
    },
  }
  return (
    <Practice
      {...frame}
      kana={about}
      step={4}
      isNew={false}
      coach={coach}
      onAttempt={(attempt) => onAnswer({ task: 0, attempt })}
      onNext={onNext}
    />
  )
}
