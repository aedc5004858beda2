import { pick, seeded } from '../geometry/chance'
import { partWay } from '../geometry/partWay'
import type { Polyline } from '../geometry/point'
import { respace } from '../geometry/polyline'
import { spoil } from '../judge/coach/spoil'
import type { Tip } from '../judge/coach/tip'
import { spanOf } from '../judge/lines'
import { letterOf } from '../kana/letters'
import { modelOf } from '../kana/models'
import type { Child } from './child'
import { standingTip } from './tips'

/** For a letter in which she has no fault. Any child can see these. */
const PLAIN_FAULTS: readonly Tip[] = [{ fault: 'small' }, { fault: 'tilted' }]
/** As a share of his letter's size. It is halved once she has taught him on so many days. */
const FIRST_WOBBLE = 0.02
const HALVING_DAYS = 6
/** How much of the way from his letter to hers his next try goes. */
const LEARNS = 0.85

const daysTaught = ({ coached }: Child): number => coached.taught?.days ?? 0

/** The same waves at any size, so that a small letter looks no steadier. */
function inHisHand(child: Child, lines: readonly Polyline[], share: number): Polyline[] {
  const span = spanOf(lines)
  const wobble = (FIRST_WOBBLE * share * span) / (1 + daysTaught(child) / HALVING_DAYS)
  return lines.map((line, stroke) =>
    respace(line, span / 80).map(([x, y], at) => [
      x + wobble * Math.sin(at / 4.4 + stroke),
      y + wobble * Math.cos(at / 5.3 + stroke * 2),
    ]),
  )
}

/** His letter with her fault made larger, and the same without it and steadier. */
export function snailsLetters(child: Child, kana: string): { worse: Polyline[]; better: Polyline[] } {
  const fault = standingTip(child, kana) ??
    pick(PLAIN_FAULTS, seeded(kana + daysTaught(child))) ?? { fault: 'small' }
  return {
    worse: inHisHand(child, spoil(letterOf(kana), fault), 1),
    better: inHisHand(
      child,
      modelOf(kana).map(({ points }) => points),
      0.5,
    ),
  }
}

/** His next try. It takes after what he was shown, faults and all. `shown` has a line for each of his. */
export const learntFrom = (his: readonly Polyline[], shown: readonly Polyline[]): Polyline[] =>
  his.map((line, stroke) => partWay(line, shown[stroke] ?? line, LEARNS))
