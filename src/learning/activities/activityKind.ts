import type { Chance } from '../../geometry/chance'
import type { Polyline } from '../../geometry/point'
import type { Attempt, Child, Day, Step } from '../child'

/** Where an activity is played. `alone` is on a screen of its own, as a word from the garden is. */
export type Venue = 'lesson' | 'game' | 'alone'

export interface DrawTask {
  readonly type: 'draw'
  readonly line: Polyline
}

export interface WriteTask {
  readonly type: 'write'
  readonly kana: string
  readonly step: Step
}

/** One thing that she is asked to do. A view puts it on the screen, and a simulated child does it without. */
export type Task = DrawTask | WriteTask

export interface Answer {
  /** Which of the activity's tasks she has done, from 0. The last one ends the activity. */
  readonly task: number
  /** How it went, if she wrote a letter. */
  readonly attempt?: Attempt
}

/** What planning needs besides the child. */
export interface Occasion {
  readonly today: Day
  readonly chance: Chance
  /** What a list of written words makes possible. The garden knows that, and learning does not. */
  readonly openedBy: (words: readonly string[]) => readonly string[]
}

export interface ActivityKind<T extends Task = Task> {
  /** What today's activities of this kind are about: none if it does not suit her. `letters` are planned so far. */
  readonly plan: (child: Child, occasion: Occasion, letters: readonly string[]) => readonly string[]
  /** Whether one that was planned earlier still suits her. A grown-up may have changed her settings or words. */
  readonly suits: (child: Child, about: string, today: Day) => boolean
  /** What it asks of her now. The help may change from one answer to the next, but the number of tasks may not. */
  readonly tasks: (child: Child, about: string, venue: Venue) => readonly T[]
  /** What she keeps from one answer. */
  readonly record: (child: Child, about: string, answer: Answer, today: Day) => Child
  /** The letters that count as brought in by a lesson once it has ended. */
  readonly teaches?: (about: string) => readonly string[]
  /** How long it takes, where writing one letter is 1. */
  readonly turns: (about: string) => number
  /** It stays in a lesson however short of time she is. */
  readonly essential?: boolean
}
