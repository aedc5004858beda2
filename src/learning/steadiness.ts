import { clamp } from '../geometry/point'
import { COPYING, type Attempt, type Child, type Step } from './child'

/** What her hand is ready for, from the least: lines, letters over a guide, letters beside a model, and all. */
const HANDS = ['lines', 'tracing', 'copying', 'steady'] as const
export type Hand = (typeof HANDS)[number]

/** Her steadiness is a count of points, and each hand takes up so many. */
const SPAN = 12
const MOST = HANDS.length * SPAN - 1
/** She passes into another hand by so much, so that one turn does not take her back again. */
const MARGIN = 2
const CHANGE = { line: 2, letter: 1, wobbly: -1, shaky: -2, rescued: -5 }
/** Of ink to its guide: on average within 3 units of the 109, and further than 5. */
const CLOSENESS = { neat: 0.85, shaky: 0.75 }
const TOP_STEPS: Record<Hand, Step> = { lines: 2, tracing: 3, copying: COPYING, steady: 5 }
/** Lines come in so many rungs, from straight ones to knots. */
export const RUNGS = 4
const AGE = { beginsWithLines: 3, lessOnScreen: 4 }

/** Her age is the first guess, unless she has written with no guide. */
function steadinessOf({ coached, settings: { age }, letters }: Child): number {
  const shown = coached.steadiness
  // More than a birthday is a grown-up's correction.
  const isCorrected = age !== null && Math.abs(age - (shown?.age ?? age)) > 1
  if (shown && !isCorrected) return shown.points
  if (age === null || age > AGE.beginsWithLines) return MOST
  const hers = Object.values(letters)
  if (hers.some(({ recalledOn }) => recalledOn)) return MOST
  return hers.some(({ step }) => step >= COPYING) ? 2 * SPAN + MARGIN : 0
}

const placeOf = (points: number): number => Math.floor(points / SPAN)

export const handOf = (child: Child): Hand => HANDS[placeOf(steadinessOf(child))] ?? 'steady'

/** She listens more, and is not asked to write from memory. */
export const isLittle = (child: Child): boolean => handOf(child) !== 'steady'

/** Her latest letters have needed rescue, or wandered far. */
export const isFaltering = (child: Child): boolean => steadinessOf(child) <= MOST + CHANGE.rescued

/** She writes nothing without a guide. */
export const onlyTraces = (child: Child): boolean => topStepOfHand(child) < COPYING

export const topStepOfHand = (child: Child): Step => TOP_STEPS[handOf(child)]

/** The hardest lines that she is given, from 0. */
export const rungOf = (child: Child): number =>
  Math.min(RUNGS - 1, Math.floor((steadinessOf(child) * RUNGS) / SPAN))

/** Her screens have fewer buttons and games, and turns go on by themselves. Never with no age set. */
export const hasPlainScreens = (child: Child): boolean =>
  (child.settings.age ?? Infinity) <= AGE.lessOnScreen && onlyTraces(child)

/** Whether a thing tells its fact without being asked. */
export const hearsFacts = (child: Child): boolean => !hasPlainScreens(child)

const isClean = ({ began, step, helped, misses }: Attempt): boolean =>
  step === began && !helped && misses === 0

/** The gentle level passes a stroke that wanders, so passing alone says little of her hand. */
export const isSteadily = (attempt: Attempt): boolean =>
  isClean(attempt) && (attempt.began >= COPYING || attempt.closeness >= CLOSENESS.neat)

function moved(child: Child, change: number): Child {
  const before = steadinessOf(child)
  const crossed = placeOf(before + change) - placeOf(before)
  // Whoever has a letter by heart can hold a line, and is only playing.
  const least = Object.values(child.letters).some(({ knownOn }) => knownOn) ? Math.min(before, 3 * SPAN) : 0
  const points = clamp(before + change + crossed * MARGIN, least, MOST)
  const steadiness = { points, age: child.settings.age }
  return points === before ? child : { ...child, coached: { ...child.coached, steadiness } }
}

/** A line that is harder than her rung counts only for her, and an easier one only against her. */
export function afterLine(child: Child, rung: number, held: boolean): Child {
  if (!held) return rung <= rungOf(child) ? moved(child, -CHANGE.line) : child
  return handOf(child) === 'lines' && rung >= rungOf(child) ? moved(child, CHANGE.line) : child
}

export const afterLetter = (child: Child, attempt: Attempt): Child => moved(child, changeBy(child, attempt))

function changeBy(child: Child, attempt: Attempt): number {
  const hand = handOf(child)
  const isAtEdge = attempt.began >= TOP_STEPS[hand]
  // With more help than that, a letter brings her only half way to the next hand.
  const counts = isAtEdge || hand === 'steady' || steadinessOf(child) % SPAN < SPAN / 2
  if (isSteadily(attempt)) return counts ? CHANGE.letter : 0
  // Among lines a letter is a treat, and no test.
  if (hand === 'lines') return 0
  if (attempt.helped) return CHANGE.rescued
  // Forgetting a letter says nothing of her hand, but failing to copy one does.
  if (attempt.began >= COPYING) return hand === 'copying' && attempt.step < COPYING ? CHANGE.shaky : 0
  if (attempt.closeness < CLOSENESS.shaky) return CHANGE.shaky
  return isAtEdge ? CHANGE.wobbly : 0
}
