import { dueStroke, isGuided, triesAt, type BoardState, type Reply } from '../../board/machine/state'
import { isSmall } from '../../kana/chart'
import { endingOf } from '../../kana/endings'
import type { Attempt } from '../../learning/child'
import { HELP_AFTER } from '../../learning/strictness'
import type { PromptId } from '../../sound/prompts'
import type { Phrase } from '../../sound/sound'
import { GO_ON, type Nudge } from '../../ui/Nudger'

const PRAISE: readonly PromptId[] = ['hanamaru', 'wellDone', 'lovely']

/** With no guide to show which letter is meant, its sound alone is not enough. */
export const letterPhrase = (state: BoardState): Phrase =>
  isGuided(state) ? { letter: state.kana } : { cue: state.kana }

export function openingOf(state: BoardState, isNew: boolean): Phrase[] {
  const { kana, step } = state
  if (!isGuided(state)) return [letterPhrase(state), { prompt: step === 5 ? 'recall' : 'copy' }]
  // The cue of a small kana or ー is only its name again.
  return isNew && !isSmall(kana) && kana !== 'ー'
    ? [letterPhrase(state), { cue: kana }]
    : [letterPhrase(state)]
}

/** With a guide the snail goes along it, by `show`. With none she only points: the letter must not be given away. */
export function nudgeFor(state: BoardState, show: () => void): Nudge {
  if (state.free) return { say: [{ prompt: 'freeDrawing' }], at: '.board' }
  if (state.done) return GO_ON
  if (!isGuided(state)) return { say: openingOf(state, false), at: '.board' }
  return { say: [letterPhrase(state), { prompt: 'warmUp' }], show }
}

/** `written` is how often she has written the letter, which varies the praise. */
export function praiseOf({ kana, step, mistakes }: Attempt, written: number): Phrase[] {
  const large = mistakes.some(({ kind }) => kind === 'tooLarge')
  const praise = step === 5 ? 'remembered' : (PRAISE[written % PRAISE.length] ?? 'wellDone')
  return [{ letter: kana }, { prompt: large ? 'smaller' : praise }]
}

/** What is said in answer to a stroke or a letter. Most answers need no words. */
export function wordsFor(reply: Reply, state: BoardState): Phrase[] {
  const tries = triesAt(state, dueStroke(state))
  switch (reply.kind) {
    case 'accepted': {
      const ending = state.strictness === 'exact' && endingOf(state.kana, reply.stroke)
      return ending ? [{ prompt: ending }] : []
    }
    case 'together':
      return [{ prompt: 'together' }]
    case 'carryOn':
      // Ink that gets further clears the tries that were no miss, so this one got her nowhere.
      return tries.length === HELP_AFTER.finger && tries[HELP_AFTER.finger - 1]?.missed === false
        ? [{ prompt: 'followFinger' }]
        : []
    case 'missed':
      if (tries.length === HELP_AFTER.finger) return [{ prompt: 'followFinger' }]
      if (reply.verdict === 'backwards') return [{ prompt: 'startHere' }]
      return reply.verdict === 'order' ? [{ prompt: 'thisFirst' }] : []
    case 'refused': {
      const { mirrored, other, missing } = reply.diagnosis
      if (mirrored) return [{ prompt: 'mirrored' }]
      if (missing !== null && !isGuided(state)) return [{ prompt: 'oneMore' }]
      if (other)
        return [{ prompt: 'youWrote' }, { letter: other }, { prompt: 'nowThis' }, { cue: state.kana }]
      return isGuided(state) ? [letterPhrase(state)] : [{ prompt: 'onceMore' }, letterPhrase(state)]
    }
    default:
      return []
  }
}
