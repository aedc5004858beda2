import type { Chance } from '../../geometry/chance'
import type { Attempt, Child, Day, Step } from '../child'
import type { Outcome } from '../reading'

/** Where an activity is played. `alone` is on a screen of its own, as a word from the garden is. */
export type Venue = 'lesson' | 'game' | 'alone'

export interface DrawTask {
  readonly type: 'draw'
  /** How hard the line is, from 0. */
  readonly rung: number
}

export interface WriteTask {
  readonly type: 'write'
  readonly kana: string
  readonly step: Step
}

/** She works out which letter comes next in a word, and writes it. Below step 5 it has its guide. */
export interface SpellTask {
  readonly type: 'spell'
  readonly kana: string
  readonly step: Step
}

/** She picks each of the answers from among the choices, which are letters or words. */
export interface ChooseTask {
  readonly type: 'choose'
  readonly answers: readonly string[]
  /** The answers come first. A view shuffles them. */
  readonly choices: readonly string[]
}

export interface DrumTask {
  readonly type: 'drum'
  readonly beats: number
}

/** One thing that she is asked to do. A view puts it on the screen, and a simulated child does it without. */
export type Task = DrawTask | WriteTask | SpellTask | ChooseTask | DrumTask

export interface Answer {
  /** Which of the activity's tasks she has done, from 0. The last one ends the activity. */
  readonly task: number
  /** How it went, if she wrote a letter. */
  readonly attempt?: Attempt
  /** How the whole activity has gone so far, if she had something to decide or a line to hold. */
  readonly outcome?: Outcome
}

/** What planning needs besides the child. */
export interface PlanContext {
  readonly today: Day
  readonly chance: Chance
  /** What a list of written words makes possible. The garden knows that, and learning does not. */
  readonly openedBy: (words: readonly string[]) => readonly string[]
}

export interface ActivityKind<T extends Task = Task> {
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
}

/** What a play needs, besides the child, to say what it could be about. */
export interface OfferContext {
  readonly chance: Chance
  /** A lesson asks only what she is ready for. A game that she chose asks the nearest thing to it. */
  readonly venue: Venue
  /** Whether she will have met the letter by then. */
  readonly isMet: (kana: string) => boolean
}

/** A short activity that stands between a lesson's letters, and is a game by itself. */
export interface PlayKind<T extends Task = Task> extends ActivityKind<T> {
  /** Whether it is among those that her lessons choose from. By default it is. */
  readonly isInLessons?: (child: Child) => boolean
  /** What it could be about, the best first. */
  readonly offers: (child: Child, context: OfferContext) => readonly string[]
}
