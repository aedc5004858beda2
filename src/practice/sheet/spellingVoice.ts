// What is said while she spells. No letter is given away until she has written it, or needs a clue.
import { SHOW_BUTTON, WRITING_PLACE } from '../../board/guides/targets'
import { squareAt } from '../../sheet/sheet'
import { CLUES, isGuided, openSquares, type Spelling, type Wanted } from '../../sheet/spelling/state'
import type { Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import type { Nudge } from '../../ui/screen/Nudger'
import { beatPhrases, type InWord } from '../letter/voice'
import { beatLines, type LitLine } from '../play/useRecital'

type Lines = (Phrase | LitLine)[]

/** She sees her whole word for at least this long before it comes alive. */
const ADMIRING_MS = 1500
const BEFORE_NEXT_LETTER_MS = 500

/** The word, and the first letter that it lacks. */
function placeIn(spelling: Spelling): { word: InWord; letter: Wanted | undefined } {
  const [text, at] = [spelling.sheet.aim ?? '', openSquares(spelling)[0] ?? -1]
  return { word: { text, name: wordPhrase(text), at }, letter: spelling.wanted[at] }
}

function question(spelling: Spelling): Phrase[] {
  const { name, at } = placeIn(spelling).word
  return [name, { prompt: at === 0 ? 'spell' : 'spellNext' }]
}

/** All that she may be told so far. */
export function clueFor(spelling: Spelling): Lines {
  const { word, letter } = placeIn(spelling)
  if (!letter) return [word.name]
  if (isGuided(letter) || letter.clues === CLUES) return beatPhrases(letter.kana, word)
  return letter.clues === 0 ? question(spelling) : [word.name, ...beatLines(word.text)]
}

/** A letter whose guide is showing is no secret. */
function guidedClue(spelling: Spelling): Lines {
  const { sheet } = spelling
  return !sheet.writing && squareAt(sheet, sheet.due).guide ? clueFor(spelling) : []
}

export const openingOf = (spelling: Spelling): Lines => [...question(spelling), ...guidedClue(spelling)]

export function answerOf(spelling: Spelling): Lines {
  const { sheet, wanted, reply } = spelling
  const { name } = placeIn(spelling).word
  const letters = reply.taken.map((at) => ({ letter: wanted[at]?.kana ?? '' }))
  const said: Lines = reply.help === 'together' ? [{ prompt: 'together' }, ...letters] : letters
  if (sheet.due === null) {
    const praise: Phrase = { prompt: sheet.helped ? 'tried' : 'speltAlone' }
    return [...said, name, { prompt: 'wellDone' }, { say: praise, leastMs: ADMIRING_MS }]
  }
  if (reply.help === 'clue') return [...said, ...clueFor(spelling)]
  if (reply.help === 'goOn') return [...said, name]
  if (reply.help === 'oneMore') return [...said, { prompt: 'oneMore' }]
  return said.length > 0 ? [...said, { leastMs: BEFORE_NEXT_LETTER_MS }, ...guidedClue(spelling)] : []
}

export function nudgeIn(spelling: Spelling): Nudge {
  const { word, letter } = placeIn(spelling)
  return letter && isGuided(letter)
    ? { say: [...beatPhrases(letter.kana, word), { prompt: 'warmUp' }], at: WRITING_PLACE }
    : { say: [...question(spelling), { prompt: 'askForHelp' }], at: SHOW_BUTTON }
}
