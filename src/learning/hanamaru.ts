import { median } from '../judge/stats'
import type { Coached } from './child'

export const SCORES_KEPT = 9
/** Out of 100. Until she has a few scores of her own, these stand in for them. */
const FIRST_SCORES = { traced: 50, written: 60 }
const FEWEST_SCORES = 5
/** So good a letter need not beat her others. */
const EXCELLENT = 90
/** After so many with the hanamaru, the next must be her best of late. After so many without, just not her worst. */
const LONGEST_RUN = 4

/** How well a finished letter was written, from 0 to 1. It is 0 if she was rescued. */
export interface Mark {
  readonly kind: 'traced' | 'written'
  readonly score: number
}

const percent = ({ score }: Mark): number => Math.round(score * 100)

/** She is measured against her own recent letters, so that every child gets some and none gets all. */
export function earnsHanamaru(coached: Coached, mark: Mark): boolean {
  const [recent, score] = [coached[mark.kind], percent(mark)]
  if (score === 0) return false
  if (coached.run >= LONGEST_RUN) return coached.run === LONGEST_RUN && score > Math.max(...recent)
  if (coached.run <= -LONGEST_RUN && score >= Math.min(...recent)) return true
  const padding = Array<number>(Math.max(0, FEWEST_SCORES - recent.length)).fill(FIRST_SCORES[mark.kind])
  return score >= Math.min(EXCELLENT, median([...recent, ...padding]))
}

export function withMark(coached: Coached, mark: Mark, earned: boolean): Coached {
  const run = earned ? Math.max(0, coached.run) + 1 : Math.min(0, coached.run) - 1
  return { ...coached, run, [mark.kind]: [...coached[mark.kind], percent(mark)].slice(-SCORES_KEPT) }
}
