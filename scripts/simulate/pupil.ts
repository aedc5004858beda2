import { pick, shuffled, type Chance } from '../../src/geometry/chance'
import { plainLetters } from '../../src/kana/chart'
import type { Pupil } from '../../src/learning/lesson/runLesson'
import { themeOf } from '../../src/learning/lesson/tastes'
import { controlOf } from './control'
import { handOf } from './hand'
import type { Learner } from './learners'
import { memoryOf } from './memory'

export const THE_46 = plainLetters('hiragana')
/** A line takes as long as so many strokes. */
const LINE_STROKES = 5
/** What the app itself takes: to ask and to cheer, to show the way after a miss, to give a clue in a word, and to name the words on offer. */
const APP_SECONDS = { play: 9, again: 6, clue: 4, offer: 5 }
/** Of what she lacks of a letter for writing it, she lacks this share for recognising it. */
const READING_IS_EASIER = 0.5
/** She mishears a word's beats so many times as often as she slips with a stroke. */
const MISHEARS = 3

/** A made-up child, as she is on each day. She remembers from one to the next. */
export function pupilOf(learner: Learner, chance: Chance): (day: number) => Pupil {
  const memory = memoryOf(learner, shuffled(THE_46, chance).slice(0, learner.startsWith ?? 0))
  const control = controlOf(learner)
  const hand = handOf(learner, memory, control, chance)
  const { pauseSeconds, strokeSeconds } = learner
  const mishears = () => chance() < learner.slips * MISHEARS
  let alone = true

  const played = (right: boolean, seconds: number): ReturnType<Pupil['answer']> => ({
    outcome: right ? 'unaided' : 'missed',
    seconds: APP_SECONDS.play + seconds + (right ? 0 : APP_SECONDS.again + 2 * seconds),
  })

  const choose: Pupil['choose'] = (words) => ({
    word: words.find((text) => themeOf(text) === learner.loves) ?? pick(words, chance) ?? '',
    seconds: APP_SECONDS.offer + pauseSeconds,
  })

  const answerOn =
    (day: number): Pupil['answer'] =>
    (task, at) => {
      switch (task.type) {
        case 'draw': {
          const holds = !learner.steadies || chance() < control.over(task.rung)
          control.practise()
          return {
            outcome: holds ? 'unaided' : 'missed',
            seconds: pauseSeconds + LINE_STROKES * strokeSeconds,
          }
        }
        case 'write':
          return hand(task.kana, task.step, day)
        case 'spell': {
          const needsClue = mishears()
          const { attempt, seconds } = hand(task.kana, task.step, day)
          alone = (alone || at === 0) && !needsClue && attempt.step === 5 && attempt.misses === 0
          const clue = needsClue ? APP_SECONDS.clue + pauseSeconds : 0
          return { attempt, outcome: alone ? 'unaided' : 'helped', seconds: seconds + clue }
        }
        case 'drum':
          return played(!mishears(), pauseSeconds + task.beats)
        case 'choose': {
          const recognises = (kana: string) => chance() >= (1 - memory.of(kana, day)) * READING_IS_EASIER
          const picks = (answer: string) => recognises(answer.charAt(0)) || chance() < 1 / task.choices.length
          return played(task.answers.every(picks), pauseSeconds * task.answers.length)
        }
      }
    }
  return (day) => ({ answer: answerOn(day), choose })
}
