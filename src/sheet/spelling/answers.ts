// What becomes of the ink in the squares of a word that she spells.
import type { Ink } from '../../geometry/ink'
import type { LetterDiagnosis } from '../../judge/verdict'
import { mistakesIn } from '../../learning/mistakesIn'
import { GUIDE_BACK_AFTER } from '../../learning/strictness'
import { squareAt, withInk } from '../sheet'
import { isOnGuide, type SquareVerdict } from './judgeSquare'
import { CLUES, isGuided, openSquares, verdictAt, withReply, withWanted, type Spelling } from './state'

/** Refusals with the guide in place after which the snail writes the letter. */
export const SNAIL_WRITES_AFTER = 4
/** Fewer dots than this are a stray touch, and no try. */
const DOTS_OF_A_TRY = 3

/** With no `diagnosis` it is the snail's letter. */
function taken(spelling: Spelling, at: number, diagnosis?: LetterDiagnosis): Spelling {
  const wanted = spelling.wanted[at]
  if (!wanted) return spelling
  const { kana, began, step, misses } = wanted
  const { ink } = squareAt(spelling.sheet, at)
  const mistakes = [...wanted.mistakes, ...(diagnosis?.letter ? mistakesIn(diagnosis) : [])]
  const outcome = { helped: !diagnosis, closeness: diagnosis?.closeness ?? 0 }
  const attempt = wanted.attempt ?? { kana, began, step, misses, mistakes, confusions: [], ink, ...outcome }
  return withReply(withWanted(spelling, at, { taken: ink, attempt }), {
    taken: [...spelling.reply.taken, at],
  })
}

/** Leaves only `kept` in the square. Undo does not bring back what was refused. */
function wiped(spelling: Spelling, at: number, kept: Ink = []): Spelling {
  const { sheet, reply } = spelling
  const gone = squareAt(sheet, at).ink.filter((stroke) => !kept.includes(stroke))
  const fading = { ...reply.fading, [at]: [...(reply.fading[at] ?? []), ...gone] }
  return withReply({ ...spelling, sheet: { ...withInk(sheet, at, kept), before: null } }, { fading })
}

const helped = (spelling: Spelling): Spelling => ({ ...spelling, sheet: { ...spelling.sheet, helped: true } })

/** The next step of help, because she asked for it or was `refused`: a clue, the guide, and at last the snail's letter. */
export function helpedAt(given: Spelling, at: number, refused: boolean): Spelling {
  const wanted = given.wanted[at]
  if (!wanted) return given
  const spelling = withReply(helped(given), { help: 'clue' })
  if (!isGuided(wanted))
    return wanted.clues < CLUES
      ? withWanted(spelling, at, { clues: wanted.clues + 1 })
      : withWanted(wiped(spelling, at), at, { step: 2, misses: refused ? GUIDE_BACK_AFTER : 0 })
  if (!refused) return spelling
  const missed = withWanted(spelling, at, {
    misses: wanted.misses + 1,
    missesOnGuide: wanted.missesOnGuide + 1,
  })
  return wanted.missesOnGuide + 1 < SNAIL_WRITES_AFTER
    ? missed
    : withReply(taken(wiped(missed, at), at), { help: 'together' })
}

/** Another letter is a slip of spelling, and says nothing of how she forms this one. */
function noted(spelling: Spelling, at: number, diagnosis: LetterDiagnosis): Spelling {
  const mistakes = diagnosis.mirrored || diagnosis.missing !== null ? mistakesIn(diagnosis) : []
  return withWanted(spelling, at, { mistakes: [...(spelling.wanted[at]?.mistakes ?? []), ...mistakes] })
}

/** Accepts each letter that is right, and leaves the rest for her to go on with. */
export const withRightTaken = (given: Spelling): Spelling =>
  openSquares(given).reduce((spelling, at) => {
    const verdict = verdictAt(spelling, at)
    return verdict?.kind === 'right' ? taken(spelling, at, verdict.diagnosis) : spelling
  }, given)

/** What stays of ink that is refused: a letter that had been accepted, or what she traced of the guide. */
function worthKeeping({ sheet, wanted }: Spelling, at: number, { kind }: SquareVerdict): Ink {
  const [letter, { ink }] = [wanted[at], squareAt(sheet, at)]
  if (letter?.taken?.every((stroke) => ink.includes(stroke))) return letter.taken
  if (!letter || !isGuided(letter) || kind === 'spoilt') return []
  return ink.filter(({ points }) => isOnGuide(letter.kana, points))
}

/** Answers the ink in a square that is not right, and says whether that was a refusal. */
function answeredAt(spelling: Spelling, at: number, done: boolean): [Spelling, boolean] {
  const [wanted, verdict] = [spelling.wanted[at], verdictAt(spelling, at)]
  if (!wanted || !verdict) return [spelling, false]
  const { kind, diagnosis } = verdict
  const { last, squares } = spelling.sheet
  const open = openSquares(spelling)
  const isSpokenOf = at === (open.find((each) => each === last) ?? open[0])
  const kept = worthKeeping(spelling, at, verdict)
  if (kept === wanted.taken) return [wiped(spelling, at, kept), false]
  if (kind === 'dots') return [wiped(spelling, at), (squares[at]?.ink.length ?? 0) >= DOTS_OF_A_TRY]
  if (kind === 'begun' && !done)
    return [isSpokenOf && !isGuided(wanted) ? urgedOn(spelling, at, diagnosis) : spelling, false]
  const lacksOne = kind === 'begun' && diagnosis.missing !== null
  return [noted(lacksOne ? spelling : wiped(spelling, at, kept), at, diagnosis), true]
}

/** Answers every square, because she has paused or has said that she is `done`. */
export function answered(given: Spelling, done: boolean): Spelling {
  let spelling = withRightTaken(given)
  const refused: number[] = []
  for (const at of openSquares(spelling)) {
    const [next, isRefused] = answeredAt(spelling, at, done)
    spelling = next
    if (isRefused) refused.push(at)
  }
  if (refused.length === 0) return spelling
  // What is left of a tracing may be the whole letter.
  spelling = withRightTaken(spelling)
  const open = openSquares(spelling)
  const still = refused.filter((at) => open.includes(at))
  // A guide that she missed is shown again. Otherwise the clue is for the first letter that the word lacks.
  const missed = still.find((at) => at === open[0] || squareAt(spelling.sheet, at).guide)
  return still.length > 0 ? helpedAt(spelling, missed ?? open[0] ?? 0, true) : spelling
}

/** She may only be slow. But to be told that her か lacks its ゛ is a clue. */
function urgedOn(spelling: Spelling, at: number, diagnosis: LetterDiagnosis): Spelling {
  if (diagnosis.missing === null) return withReply(spelling, { help: 'goOn' })
  return withReply(diagnosis.other ? helped(noted(spelling, at, diagnosis)) : spelling, { help: 'oneMore' })
}
