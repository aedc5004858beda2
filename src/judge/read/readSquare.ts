import type { Polyline } from '../../geometry/point'
import { scriptOf, type Script } from '../../kana/chart'
import { fitted, guessesFrom, spelling, templatesUnder, type Guess } from '../letter/guesses'
import { HALF_TICKS, partingsOf, TICKS, type Parting } from '../letter/marks'
import { mirror } from '../letter/mirror'
import { backwardsCharge } from '../letter/misfit'
import { tidied } from '../letter/tidy'
import { atItsSize } from './size'

export const UNREAD = '?'

/** A letter that a square may hold. */
export interface Candidate {
  readonly kana: string
  readonly mirrored: boolean
  /** How much worse it fits than the letter read, or than the worst that is still a letter. */
  readonly cost: number
}

/** Plain data, to be kept until the square's ink changes. */
export interface SquareReading {
  /** One letter, or `UNREAD`. */
  readonly text: string
  /** Best first, each letter once. An unread square may have some too, for a word to choose from. */
  readonly candidates: readonly Candidate[]
}

/** The worst misfit that is still a letter. */
const LEGIBLE = 1.08
/** What a less likely way of writing adds to the misfit. */
const CHARGE = { mirrored: 0.13, oneTick: 0.35, otherScript: 0.05 }
/** How many of the nearest sketches are bent. */
const SHORTLIST = { upright: 18, mirrored: 8 }

/** Reads one square with nothing asked for. `scripts` are those that she may write in, the likelier first. */
export function readSquare(strokes: readonly Polyline[], scripts: readonly Script[]): SquareReading {
  const lines = tidied(strokes)
  if (lines.length === 0) return { text: UNREAD, candidates: [] }
  const upright = partingsOf(lines)
  // She may turn the whole letter round, or turn the letter and leave its ゛ on the right.
  const turned = upright.filter(({ mark }) => mark).map((each) => ({ ...each, body: mirror(each.body) }))
  const mirrored = [...partingsOf(mirror(lines)), ...turned]

  const ranked = [
    ...lettersFor(upright, scripts, false),
    ...lettersFor(mirrored, scripts, true),
  ].sort((a, b) => a.cost - b.cost)
  const least = ranked[0]?.cost ?? Infinity
  const candidates = ranked
    .filter(({ kana }, at) => ranked.findIndex((other) => other.kana === kana) === at)
    .map(({ kana, mirrored, cost }) => ({
      kana: atItsSize(kana, lines),
      mirrored,
      cost: cost - Math.min(least, LEGIBLE),
    }))
  return { text: (least <= LEGIBLE && candidates[0]?.kana) || UNREAD, candidates }
}

/** The letters with the nearest sketches, each costing its misfit and charges. */
function lettersFor(partings: readonly Parting[], scripts: readonly Script[], mirrored: boolean): Candidate[] {
  const markOf = ({ mark }: Parting): string => (mark === HALF_TICKS ? TICKS : mark)
  const chargeOf = ({ parting, template }: Guess): number =>
    (mirrored ? CHARGE.mirrored : 0) +
    (parting.mark === HALF_TICKS ? CHARGE.oneTick : 0) +
    (scriptOf(template.kana) === scripts[0] || template.kana === 'ー' ? 0 : CHARGE.otherScript)
  return partings
    .flatMap((parting) => guessesFrom(parting, scripts.flatMap((script) => templatesUnder(markOf(parting), script))))
    .sort((a, b) => a.rough - b.rough)
    .slice(0, mirrored ? SHORTLIST.mirrored : SHORTLIST.upright)
    .map(fitted)
    .map((guess) => ({
      kana: spelling(guess.template.kana, markOf(guess.parting)),
      mirrored,
      cost: guess.misfit + backwardsCharge(guess.fit) + chargeOf(guess),
    }))
}
