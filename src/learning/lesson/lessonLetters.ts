import type { Child, Day } from '../child'
import { daysBetween } from '../day'
import { inTurns } from '../lists'
import { lookAlike } from '../lookAlikes'
import { focusLetters, pathsOf } from '../path'
import { isDue, isIntroduced, isKnown, stepFor } from '../progress'

/** A letter that has been in so many lessons in a row sits the next one out. */
const LESSONS_IN_A_ROW = { usual: 4, focus: 6 }
/** With more letters than this under way and not yet known, fewer new ones come. */
const UNDER_WAY = { twoNew: 8, oneNew: 11 }
/** However many are under way, a new letter comes once in so many lessons. */
const SLOWEST_PACE = 3
/** Below this step a letter is still traced, and is worth a second turn. */
const UNGUIDED_STEP = 4

/** At most `turns` letters, in the order in which she writes them. None comes more than twice. */
export function lessonLetters(child: Child, today: Day, turns: number): string[] {
  const focus = focusLetters(child, today)
  const hers = [...new Set([...focus, ...pathsOf(child).flat()])].filter((kana) => isIntroduced(child, kana))
  const fresh = newLetters(child, today, newLetterCount(child, today, hers, turns))
  const ready = byUrgency(child, today, hers)
    .filter((kana) => !needsRest(child, kana, focus))
    .filter((kana) => isKnown(child, kana) || !fresh.some((letter) => lookAlike(letter, kana)))

  const room = turns - 2 * fresh.length
  const asked = ready.filter((kana) => focus.includes(kana)).slice(0, Math.ceil(room / 2))
  const due = ready.filter((kana) => isDue(child, kana, today) && !asked.includes(kana))
  const reviews = [...asked, ...due].slice(0, room)
  const again = reviews.filter((kana) => stepFor(child, kana) < UNGUIDED_STEP)
  const early = ready.filter((kana) => !reviews.includes(kana))

  // New letters come near the start, so that a slow child reaches them before the time is spent.
  const lists = [[...reviews, ...again, ...early].slice(0, room), [...fresh, ...fresh]]
  return inTurns(opensWithNew(child) ? lists.reverse() : lists)
}

/** A child who leaves after one letter would otherwise never reach a new one. */
const opensWithNew = ({ recentLessons, lessonCount }: Child): boolean =>
  recentLessons[recentLessons.length - 1]?.letters.length === 1 && lessonCount % SLOWEST_PACE === 0

function newLetterCount(child: Child, today: Day, hers: readonly string[], turns: number): number {
  const underWay = hers.filter((kana) => !isKnown(child, kana)).length
  const isAsked = focusLetters(child, today).some((kana) => !isIntroduced(child, kana))
  if (underWay > UNDER_WAY.oneNew) return isAsked || child.lessonCount % SLOWEST_PACE === 0 ? 1 : 0
  const secondToday = child.recentLessons.some(({ day }) => day === today)
  // A short lesson has fewer turns for review, so it carries fewer letters at once.
  return secondToday || underWay > Math.min(UNDER_WAY.twoNew, turns - 2) ? 1 : 2
}

function newLetters(child: Child, today: Day, count: number): string[] {
  const isNew = (kana: string) => !isIntroduced(child, kana)
  const paths = pathsOf(child).map((path) => path.filter(isNew))
  // The scripts take turns to go first, for the lessons with one new letter.
  if (child.lessonCount % 2 === 1) paths.reverse()
  const lastLesson = child.recentLessons.slice(-1).flatMap(({ letters }) => letters)
  const shaky = lastLesson.filter((kana) => stepFor(child, kana) < UNGUIDED_STEP)

  const chosen: string[] = []
  for (const kana of new Set([...focusLetters(child, today).filter(isNew), ...inTurns(paths)])) {
    if (chosen.length === count) break
    if (![...chosen, ...shaky].some((other) => lookAlike(kana, other))) chosen.push(kana)
  }
  return chosen
}

/** First the letter whose wait has been overrun by the greatest share. */
function byUrgency(child: Child, today: Day, letters: readonly string[]): string[] {
  const urgency = (kana: string): number => {
    const letter = child.letters[kana]
    if (!letter || letter.reviewedOn > today) return Number.MAX_SAFE_INTEGER
    // Of those that are not due yet, one that she has just written has had its turn.
    const since = isDue(child, kana, today) ? letter.reviewedOn : letter.lastOn
    return daysBetween(since, today) / Math.max(1, daysBetween(since, letter.dueOn))
  }
  const written = (kana: string) => child.letters[kana]?.written ?? 0
  return letters
    .map((kana) => ({ kana, urgency: urgency(kana) }))
    .sort((a, b) => b.urgency - a.urgency || written(a.kana) - written(b.kana))
    .map(({ kana }) => kana)
}

/** How many of the latest lessons in a row had the letter. */
function ranFor({ recentLessons }: Child, kana: string): number {
  const since = [...recentLessons].reverse().findIndex(({ letters }) => !letters.includes(kana))
  return since === -1 ? recentLessons.length : since
}

function needsRest(child: Child, kana: string, focus: readonly string[]): boolean {
  return ranFor(child, kana) >= LESSONS_IN_A_ROW[focus.includes(kana) ? 'focus' : 'usual']
}
