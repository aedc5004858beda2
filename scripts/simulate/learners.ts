import type { Chance } from '../../src/geometry/chance'
import type { Theme } from '../../src/learning/lesson/tastes'

/** Every number here is an assumption. None was measured on a child. */
export interface Learner {
  readonly name: string
  /** The share of what she does not yet remember of a letter that one turn teaches her. */
  readonly learns: number
  /** Days until she has forgotten half of a letter that she wrote on one day only. */
  readonly halfLife: number
  /** The chance that a traced stroke is refused. */
  readonly slips: number
  /** Seconds for a stroke, with the look before it. */
  readonly strokeSeconds: number
  /** Seconds before she starts on a letter, and again after each refusal. */
  readonly pauseSeconds: number
  /** As a grown-up has set it. By default it is not set. */
  readonly age?: number
  /** How many of the 46 she can write before her first lesson. Luck decides which. */
  readonly startsWith?: number
  /** She takes a word of this kind whenever one is on offer. Otherwise luck chooses. */
  readonly loves?: Theme
  /** If she begins unable to hold a line: how many rungs of lines her hand gains with each line or letter. */
  readonly steadies?: number
  /** The turns after which she leaves every lesson. */
  readonly leavesAfter?: number
  /** Days from the lesson with this index, counted from 0, to the next. */
  readonly daysAfter: (lesson: number, chance: Chance) => number
}

const everyDay = (): number => 1
const THREE_WEEKS_AWAY_AFTER = 24

export const LEARNERS: readonly Learner[] = [
  {
    name: 'quick',
    learns: 0.4,
    halfLife: 4,
    slips: 0.03,
    strokeSeconds: 2.5,
    pauseSeconds: 3,
    daysAfter: everyDay,
  },
  {
    name: 'slow',
    learns: 0.22,
    halfLife: 2,
    slips: 0.12,
    strokeSeconds: 4.5,
    pauseSeconds: 6,
    daysAfter: everyDay,
  },
  {
    name: 'irregular',
    learns: 0.3,
    halfLife: 3,
    slips: 0.07,
    strokeSeconds: 3.5,
    pauseSeconds: 4,
    daysAfter: (lesson, chance) =>
      lesson === THREE_WEEKS_AWAY_AFTER ? 22 : 1 + Math.floor(chance() ** 2 * 5),
  },
  {
    name: 'ahead',
    learns: 0.4,
    halfLife: 4,
    slips: 0.03,
    strokeSeconds: 2,
    pauseSeconds: 2.5,
    age: 5,
    startsWith: 35,
    daysAfter: everyDay,
  },
  {
    name: 'restless',
    learns: 0.3,
    halfLife: 3,
    slips: 0.07,
    strokeSeconds: 3.5,
    pauseSeconds: 4,
    leavesAfter: 4,
    daysAfter: everyDay,
  },
  {
    name: 'little',
    learns: 0.12,
    halfLife: 2,
    slips: 0.12,
    strokeSeconds: 4.5,
    pauseSeconds: 6,
    age: 3,
    steadies: 0.035,
    daysAfter: everyDay,
  },
]
