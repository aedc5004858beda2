import { useState } from 'react'
import { CHOICES, type Target } from '../../board/guides/targets'
import { shuffled } from '../../geometry/chance'
import type { ChooseTask } from '../../learning/activities/activityKind'
import {
  choose,
  dueChoice,
  REST_MS,
  startChoosing,
  type Choosing,
  type ChoosingEvent,
} from '../../learning/activities/choosing'
import type { Outcome } from '../../learning/reading'
import { playEffect, type Phrase } from '../../sound/sound'
import { useMachine } from './useMachine'
import type { LitLine, Tell } from './useRecital'

type Lines = readonly (LitLine | Phrase)[]

interface Script {
  readonly task: ChooseTask | undefined
  readonly tell: Tell
  readonly question: Lines
  /** What a choice says for itself. */
  readonly nameOf: (choice: string) => Lines
  /** Said at the end, after the praise. */
  readonly answer: Lines
  readonly onEnd: (outcome: Outcome) => void
  /** By default she is asked once more after a miss. */
  readonly lastRound?: number
}

export interface Choice {
  readonly text: string
  readonly index: number
  readonly taken: boolean
  /** For its button. */
  readonly button: {
    readonly ref: Target['ref']
    readonly label: string
    readonly 'data-testid': string
    readonly 'data-hint': '' | undefined
    readonly 'data-deaf': '' | undefined
    readonly onPress: () => void
  }
}

interface Chooser {
  readonly state: Choosing
  /** In the order in which they are shown, which is new for each round. */
  readonly choices: readonly Choice[]
  readonly send: (event: ChoosingEvent) => void
}

const NO_TASK: ChooseTask = { type: 'choose', answers: [], choices: [] }

/** Gives a choice its voice. The task is read once, since her answer changes what the kind would ask. */
export function useChoosing({
  task = NO_TASK,
  tell,
  question,
  nameOf,
  answer,
  onEnd,
  lastRound,
}: Script): Chooser {
  const [orders] = useState(() => [0, 1].map(() => shuffled([...task.choices.keys()], Math.random)))
  const [state, send] = useMachine<Choosing, ChoosingEvent>({
    start: () => startChoosing(task, lastRound),
    step: choose,
    rest: [{ type: 'rested' }, REST_MS],
    onChange({ task: { choices, answers }, end, round, wrong, filled }, before) {
      const placed = filled.find((choice) => choice !== null && !before.filled.includes(choice))
      if (end) {
        onEnd(end.outcome)
        void tell()
        playEffect(end.won ? 'letter' : 'pop')
        void tell({ prompt: end.won ? 'right' : 'thatOne' }, ...answer)
      } else if (round > before.round) void tell({ prompt: 'again' }, ...question)
      else if (wrong && wrong !== before.wrong) void tell(...nameOf(choices[wrong.choice] ?? ''))
      else if (typeof placed === 'number') {
        void tell(...(answers.length > 1 ? nameOf(choices[placed] ?? '') : []))
        playEffect('pop')
      }
    },
  })
  const choices = (orders[state.round] ?? []).map((index): Choice => {
    const text = state.task.choices[index] ?? ''
    const onPress = () => (state.end ? void tell(...nameOf(text)) : send({ type: 'chose', choice: index }))
    const hint = state.wrong && index === dueChoice(state) ? '' : undefined
    return {
      text,
      index,
      taken: state.filled.includes(index),
      button: {
        ref: CHOICES.ref,
        label: text,
        'data-testid': 'game-choice',
        'data-hint': hint,
        'data-deaf': state.deaf ? '' : undefined,
        onPress,
      },
    }
  })
  return { state, choices, send }
}
