import { seeded, type Chance } from '../../geometry/chance'
import type { PlanContext } from '../activities/activityKind'
import { ACTIVITY_KINDS, KIND_NAMES, type KindName } from '../activities/kinds'
import { makesSentences, sentenceKind } from '../activities/sentenceKind'
import { spellKind } from '../activities/spellKind'
import { isHalfDone, type Activity, type Child, type Day, type Lesson } from '../child'
import { hasYetToShow } from '../ease'
import { lowestFirst } from '../lists'
import { pathsOf } from '../path'
import { isIntroduced } from '../progress'
import { hasMet } from '../reading'
import { handOf, onlyTraces } from '../steadiness'
import { fittedToTime } from './fittedToTime'
import { lessonLetters } from './lessonLetters'
import { fitsLesson, lessonWords, wordOfLesson } from './lessonWords'
import { lineLesson, warmUpFor } from './lineLesson'
import { mixLesson } from './mixLesson'
import { openingWord } from './openingWord'

/** The word that she chooses is at most so much longer than the lesson has time for. */
const OVERRUN_LETTERS = 1
/** Once she spells, one lesson in so many ends with a sentence. */
const SENTENCE_EVERY = 3
/** An older child first chooses among words of so many of the easiest letters. */
const EASY_LETTERS = 20

type Plan = Pick<Lesson<KindName>, 'activities' | 'offer'>

/** A new lesson. Nothing is saved until she has done some of it. */
export function planLesson(child: Child, context: PlanContext): Lesson<KindName> {
  const plan =
    handOf(child) === 'lines'
      ? { activities: lineLesson(child, context) }
      : hasYetToShow(child)
        ? wordToShowWith(child, context)
        : letterLesson(child, context)
  return { number: child.lessonCount, day: context.today, done: 0, answered: 0, spent: 0, ...plan }
}

/** The activities, and then one of the words. With none to write, it ends as it is. */
const endingWith = (activities: readonly Activity<KindName>[], words: readonly string[]): Plan => ({
  activities: words.length > 0 ? [...activities, { kind: 'word', about: wordToAllowFor(words) }] : activities,
  ...(words.length > 1 && { offer: { words, chosen: false } }),
})

function letterLesson(child: Child, context: PlanContext): Plan {
  const { today, chance } = context
  const letters = lessonLetters(child, today)
  // One word is enough for a child who only traces.
  const words = onlyTraces(child) ? [] : lessonWords(child, letters, context)
  const wantsSentence = makesSentences(child) && words.length > 1 && child.lessonCount % SENTENCE_EVERY === 0
  const opening = openingWord(child, letters, wantsSentence ? [] : words, context)
  // It takes the place of the word that she chooses, if the lesson has a new word without that.
  const hasSentence = wantsSentence && opening !== undefined && !(opening in child.words)
  const themes = hasSentence ? sentenceKind.offers(child, { chance, venue: 'lesson', isMet: () => true }) : []
  const turns = mixLesson(child, letters, [...words, opening ?? ''], chance)
  const first = reachedNoLetter(child)
    ? turns.findIndex(({ kind, about }) => kind === 'letter' && !isIntroduced(child, about))
    : -1
  return endingWith(
    [
      { kind: 'warm-up', about: warmUpFor(child, letters, chance) },
      ...turns.filter((_, at) => at === first),
      ...(opening ? [wayToWrite(child, opening, chance)] : []),
      ...turns.filter((_, at) => at !== first),
      ...themes.slice(0, 1).map((about) => ({ kind: 'sentence', about }) as const),
    ],
    hasSentence ? [] : words,
  )
}

/** A word of her garden that she is ready to spell is spelt. */
function wayToWrite(child: Child, about: string, chance: Chance): Activity<KindName> {
  const ready = spellKind.offers(child, { chance, venue: 'lesson', isMet: (kana) => hasMet(child, kana) })
  return { kind: ready.includes(about) ? 'spell' : 'word', about }
}

/** A child who always leaves after the first word would never be taught a letter, so then a new one comes before it. */
const reachedNoLetter = ({ lesson }: Child): boolean =>
  lesson !== null && !lesson.activities.slice(0, lesson.done).some(({ kind }) => kind === 'letter')

/** Her name, or a word that she chooses. The rest waits for how she writes it. */
function wordToShowWith(child: Child, context: PlanContext): Plan {
  const { kanaName } = child.settings
  const easy = pathsOf(child)[0]?.slice(0, EASY_LETTERS) ?? []
  return endingWith([], fitsLesson(child, kanaName) ? [kanaName] : lessonWords(child, easy, context))
}

/** Her first lesson, with all that is still to come planned for her as she now is. */
export function withRestPlanned(child: Child, lesson: Lesson<KindName>): Lesson<KindName> {
  // So few words open nothing in the garden.
  const context = { today: lesson.day, chance: seeded(`${lesson.day} ${lesson.done}`), openedBy: () => [] }
  const done = lesson.activities.slice(0, lesson.done)
  const hasShown = (kana: string): boolean => child.letters[kana]?.recalledOn === lesson.day
  const letters = lessonLetters(child, lesson.day).filter((kana) => !hasShown(kana))
  const words = lessonWords(child, letters, context)
  const taken = [...words, ...done.map(({ about }) => about)]
  return {
    ...lesson,
    offer: undefined,
    ...endingWith([...done, ...mixLesson(child, letters, taken, context.chance)], words),
  }
}

/** The lesson leaves time for the middling word, or for one that is much longer. More would cost her letters. */
function wordToAllowFor(words: readonly string[]): string {
  const [longest = '', middling = ''] = lowestFirst(words, ({ length }) => -length)
  return middling && longest.length - middling.length <= OVERRUN_LETTERS ? middling : longest
}

/** The lesson that she left earlier today, or else a new one. One whose word she has yet to see is not over. */
export function openLesson(child: Child, context: PlanContext, wordToShow?: string): Lesson<KindName> {
  const { lesson } = child
  const { today } = context
  const isOpen =
    lesson &&
    (isHalfDone(lesson, today) || (lesson.day === today && wordToShow && wordOfLesson(lesson) === wordToShow))
  return isOpen && stillSuits(child, lesson, today) ? fittedToTime(child, lesson) : planLesson(child, context)
}

function stillSuits(child: Child, lesson: Lesson, today: Day): lesson is Lesson<KindName> {
  const offered = lesson.offer?.chosen === false ? lesson.offer.words : []
  return [...lesson.activities, ...offered.map((about) => ({ kind: 'word', about }))].every(
    ({ kind, about }) => {
      const name = KIND_NAMES.find((each) => each === kind)
      if (!name) return false
      const { suits, tasks } = ACTIVITY_KINDS[name]
      return suits(child, about, today) && tasks(child, about, 'lesson').length > 0
    },
  )
}
