import { shuffled, type Chance } from '../../geometry/chance'
import { ALL_KANA, lettersIn } from '../../kana/chart'
import { modelOf } from '../../kana/models'
import { familiarityOf, type Familiarity } from '../../words/familiarity'
import { wordOf } from '../../words/words'
import type { PlanContext } from '../activities/activityKind'
import { OFFERED_WORDS, type Child, type Lesson } from '../child'
import { focusWords } from '../family/focusWords'
import { lowestFirst } from '../lists'
import { lookAlike } from '../lookAlikes'
import { pictureWordsOf, unwrittenWords, writtenInOrder } from '../nextWords'
import { placesOnPaths } from '../path'
import { isIntroduced, isKnown } from '../progress'
import { isLittle } from '../steadiness'
import { LESSON_LENGTHS } from './lengths'
import { favouriteThemes, scarcestThemes, shortfallIn, themeOf, type Theme } from './tastes'

/** Of each four lessons, one ends with a family's own word. */
const CYCLE = { length: 4, ownWord: 1 }
export const OWN_WORD_EVERY = CYCLE.length
/** Until she has had so many lessons and as many words, all but a few are what a two-year-old says. */
const BEGINNING = { words: 20, others: 2 }
/** How many letters of a word may be strange to her. For what she loves she will trace one more. */
const STRANGE_LETTERS = { usual: 2, favourite: 3 }
/** A little one, or a child whose turns took so many seconds last time, is offered no word of more effort. */
const SLOW = { seconds: 35, effort: 17 }
/** After so many words that opened nothing, she is offered those that do, from among the best so many. */
const LULL = { words: 3, searched: 120 }
/** What counts against a word. */
const COST = {
  eachLetter: 0.6,
  strangeLetter: 1.3,
  eachPlaceDownHerPath: 0.02,
  letterOnlyTraced: 0.4,
  letterUnderWay: -0.6,
  letterOfToday: -0.9,
  newLetter: -1.2,
  lookAlikeOfNew: 20,
  /** A clock or a foot is less fun to bring to life than a cat. */
  thing: 1.5,
  /** One letter hardly feels like a word. */
  loneLetter: 2,
  /** For each word by which her garden is short of its kind, up to `MOST_SHORT`. */
  scarce: -0.7,
  luck: 2,
}
const MOST_SHORT = 4
const UNFAMILIAR: Record<Familiarity, number> = { two: 0, four: 2, later: 5 }

/** Whether a lesson of her length can end with it. */
export function fitsLesson({ settings }: Child, text: string): boolean {
  const { length } = lettersIn(text)
  return length > 0 && length <= LESSON_LENGTHS[settings.lessonLength].wordLetters
}

/** Its strokes, and two more for each letter. */
export const effortOf = (text: string): number =>
  lettersIn(text).reduce((sum, kana) => sum + 2 + modelOf(kana).length, 0)

const wordsOfLesson = ({ activities }: Lesson): string[] =>
  activities.flatMap(({ kind, about }) => (kind === 'word' ? about : []))

/** The last word that she writes in it. A lesson of lines may have none. */
export const wordOfLesson = (lesson: Lesson): string | undefined => wordsOfLesson(lesson).pop()

/** They sit this lesson out, even if she left before she came to them. */
export const wordsOfLastLesson = ({ lesson }: Child): string[] =>
  lesson ? [...wordsOfLesson(lesson), ...(lesson.offer?.words ?? [])] : []

/**
 * What a lesson of these letters may end with: three pictures to choose from, or else her name or a family's
 * own word. They are words that she has not had, for as long as there are any. This week's come before all.
 */
export function lessonWords(child: Child, letters: readonly string[], context: PlanContext): string[] {
  const last = wordsOfLastLesson(child)
  const { spent = 0, done = 0 } = child.lesson ?? {}
  const isSlow = isLittle(child) || spent > done * SLOW.seconds
  const isShort = (text: string) => !isSlow || !wordOf(text) || effortOf(text) <= SLOW.effort
  const fits = (text: string) => fitsLesson(child, text) && isShort(text) && !last.includes(text)
  const isFresh = (text: string) => fits(text) && !child.words[text]
  const isTaught = (kana: string) => letters.includes(kana) || isIntroduced(child, kana)
  const { kanaName } = child.settings
  const asked = focusWords(child, context.today).find(
    ({ text, from }) => fitsLesson(child, text) && (child.words[text]?.lastOn ?? '') < from,
  )
  if (asked) return [asked.text]
  if (isFresh(kanaName) && lettersIn(kanaName).every(isTaught)) return [kanaName]

  const cost = costAfter(child, letters, context.chance)
  const [own] = lowestFirst(child.ownWords.map(({ text }) => text).filter(isFresh), cost)
  const fresh = lowestFirst(textsOf(unwrittenWords(child)).filter(fits), cost)
  if (own && (child.lessonCount % CYCLE.length === CYCLE.ownWord || fresh.length === 0)) return [own]

  const isStrange = (kana: string) => !isTaught(kana) && !child.letters[kana]
  const offer = threeOf(child, candidates(child, fresh, context), isStrange)
  if (offer.length < OFFERED_WORDS) offer.push(...longestAgo(child).filter(fits))
  return shuffled(offer.slice(0, OFFERED_WORDS), context.chance)
}

const textsOf = (words: readonly { text: string }[]): string[] => words.map(({ text }) => text)

/** Gives a measure of how ill a word suits a lesson of these letters. */
export function costAfter(
  child: Child,
  letters: readonly string[],
  chance: Chance,
): (text: string) => number {
  const fresh = letters.filter((kana) => !isIntroduced(child, kana))
  const places = placesOnPaths(child)
  function costOf(kana: string): number {
    if (letters.includes(kana)) return fresh.includes(kana) ? COST.newLetter : COST.letterOfToday
    if (isIntroduced(child, kana)) return isKnown(child, kana) ? 0 : COST.letterUnderWay
    if (child.letters[kana]) return COST.letterOnlyTraced
    if (fresh.some((other) => lookAlike(kana, other))) return COST.lookAlikeOfNew
    return COST.strangeLetter + (places.get(kana) ?? 0) * COST.eachPlaceDownHerPath
  }
  const costs = new Map(ALL_KANA.map((kana) => [kana, costOf(kana)]))
  const shortfall = shortfallIn(Object.keys(child.words))
  const costOfTheme = (theme: Theme = 'things'): number =>
    theme === 'things' ? COST.thing : COST.scarce * Math.max(0, Math.min(MOST_SHORT, shortfall(theme)))
  return (text) =>
    [...new Set(text)].reduce((sum, kana) => sum + (costs.get(kana) ?? 0), text.length * COST.eachLetter) +
    (text.length === 1 ? COST.loneLetter : 0) +
    UNFAMILIAR[familiarityOf(text)] +
    costOfTheme(themeOf(text)) +
    chance() * COST.luck
}

export const isBeginner = ({ lessonCount, words }: Child): boolean =>
  Math.min(lessonCount, Object.keys(words).length) < BEGINNING.words

/** Her few other words are kept for what she loves. */
function suitsBeginner(written: readonly string[]): (text: string) => boolean {
  const others = written.filter((text) => wordOf(text) && familiarityOf(text) !== 'two')
  const [loved] = others.length < BEGINNING.others ? favouriteThemes(written) : []
  return (text) =>
    familiarityOf(text) === 'two' || (familiarityOf(text) === 'four' && themeOf(text) === loved)
}

/** Narrows the words to a beginner's, and after a lull to those that open something, as long as three are left. */
function candidates(child: Child, texts: readonly string[], { openedBy }: PlanContext): readonly string[] {
  const narrowed = (from: readonly string[], to: readonly string[]) => (to.length < OFFERED_WORDS ? from : to)
  const written = writtenInOrder(child.words)
  const suited = isBeginner(child) ? narrowed(texts, texts.filter(suitsBeginner(written))) : texts

  const open = openedBy(written).length
  if (written.length < LULL.words || openedBy(written.slice(0, -LULL.words)).length < open) return suited
  const opens = (text: string) => openedBy([...written, text]).length > open
  return narrowed(suited, suited.slice(0, LULL.searched).filter(opens))
}

/** One of her favourite kind, one of a kind that she has few of, and the best of the rest. `texts` are best first. */
function threeOf(child: Child, texts: readonly string[], isStrange: (kana: string) => boolean): string[] {
  const offer: string[] = []
  const within = (most: number) => (text: string) => [...new Set(text)].filter(isStrange).length <= most
  const isOffered = (theme: Theme | undefined) => offer.some((text) => themeOf(text) === theme)
  function add(suits: (text: string) => boolean): boolean {
    const pictures = offer.map((text) => wordOf(text)?.picture)
    const found = texts.find((text) => suits(text) && !pictures.includes(wordOf(text)?.picture))
    if (found) offer.push(found)
    return found !== undefined
  }
  const inReach = within(STRANGE_LETTERS.usual)

  const written = writtenInOrder(child.words)
  const worthTracing = within(STRANGE_LETTERS.favourite)
  favouriteThemes(written).some((theme) => add((text) => themeOf(text) === theme && worthTracing(text)))

  // A kind that she has just passed over is not pressed on her again.
  const passed = child.lesson?.offer?.words.filter((text) => !child.words[text]).map(themeOf) ?? []
  scarcestThemes(written)
    .filter((theme) => !isOffered(theme) && !passed.includes(theme))
    .some((theme) => add((text) => themeOf(text) === theme && inReach(text)))

  const isAnotherKind = (text: string) => !isOffered(themeOf(text)) && inReach(text)
  while (offer.length < OFFERED_WORDS && (add(isAnotherKind) || add(() => true)));
  return offer
}

function longestAgo(child: Child): string[] {
  const written = textsOf(pictureWordsOf(child)).filter((text) => child.words[text])
  return lowestFirst(written, (text) => Date.parse(child.words[text]?.lastOn ?? ''))
}
