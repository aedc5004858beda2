import { isKana } from '../../kana/chart'
import { modelOf } from '../../kana/models'
import { MISTAKES, type Child, type LetterProgress, type Mistake } from '../child'
import { latelyOf } from '../lately'
import { lettersFor } from './totals'

/** Straying says least about what to do, so it must be this much commoner to be the one named. */
const STRAY_WEIGHT = 0.5
/** Fewer mistakes a go than this is ordinary wobble. */
const WEAK_FROM = 0.4
/** Imagined clean goes, so that one bad go does not outrank a standing trouble. */
const BENEFIT_OF_DOUBT = 1

export type Habit =
  | { readonly kind: 'swaps'; readonly due: number; readonly drew: number }
  | { readonly kind: 'reverses'; readonly stroke: number }
  | { readonly kind: 'confuses'; readonly other: string }
  | { readonly kind: Mistake }

export type UsualMistake = Habit & { readonly count: number }

type Counts = Pick<LetterProgress, 'mistakes' | 'slips' | 'confusions'>

/** Her mistakes with a letter, on the board and on the paper, less those that she has outgrown. */
export function mistakesStanding({ letters, coached }: Child, kana: string): Counts {
  const letter = letters[kana]
  const lately = letter ? latelyOf(letter) : {}
  const standing = (counts: Readonly<Record<string, number>> = {}) =>
    Object.fromEntries(Object.entries(counts).filter(([name]) => name in lately))
  const mistakes = standing(letter?.mistakes)
  const mirrored = (mistakes.mirrored ?? 0) + (coached.mirrored[kana]?.count ?? 0)
  return {
    mistakes: { ...mistakes, mirrored },
    slips: letter?.slips ?? {},
    confusions: standing(letter?.confusions),
  }
}

function slipsOf(kana: string, { slips }: Counts): UsualMistake[] {
  const strokes = modelOf(kana).length
  return Object.entries(slips).flatMap(([key, count]): UsualMistake[] => {
    const [, due, drew] = /^(\d+)(?:<|>(\d+))$/.exec(key) ?? []
    if (due === undefined || Number(due) >= strokes || Number(drew) >= strokes) return []
    if (drew === undefined) return [{ kind: 'reverses', stroke: Number(due), count }]
    return drew === due ? [] : [{ kind: 'swaps', due: Number(due), drew: Number(drew), count }]
  })
}

/** Her commonest mistake on a letter, as exactly as the counts allow. */
export function usualMistake(kana: string, letter: Counts): UsualMistake | null {
  const slips = slipsOf(kana, letter)
  const confusions = Object.entries(letter.confusions)
    .filter(([other]) => isKana(other))
    .map(([other, count]): UsualMistake => ({ kind: 'confuses', other, count }))
  const commonest = (kind: Habit['kind']) =>
    slips.filter((slip) => slip.kind === kind).sort((a, b) => b.count - a.count)[0]
  const kinds = MISTAKES.map((kind) => {
    const count = letter.mistakes[kind] ?? 0
    const exact = kind === 'order' ? commonest('swaps') : kind === 'backwards' ? commonest('reverses') : null
    return { mistake: exact ?? { kind, count }, weight: kind === 'wrong' ? count * STRAY_WEIGHT : count }
  })
  const ranked = [...confusions.map((mistake) => ({ mistake, weight: mistake.count })), ...kinds]
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
  return ranked[0]?.mistake ?? null
}

const total = (counts: Readonly<Record<string, number>>): number =>
  Object.values(counts).reduce((sum, count) => sum + count, 0)

function troubleOf(child: Child, kana: string): number {
  const { mistakes, confusions } = mistakesStanding(child, kana)
  return (total(mistakes) + total(confusions)) / ((child.letters[kana]?.written ?? 0) + BENEFIT_OF_DOUBT)
}

/** The letters that give her most trouble, worst first. */
export function weakLetters(child: Child, count: number): string[] {
  return lettersFor(child)
    .map((kana) => ({ kana, trouble: troubleOf(child, kana) }))
    .filter(({ trouble }) => trouble >= WEAK_FROM)
    .sort((a, b) => b.trouble - a.trouble)
    .slice(0, count)
    .map(({ kana }) => kana)
}
