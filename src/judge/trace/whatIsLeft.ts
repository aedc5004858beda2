import type { Letter } from '../../kana/letters'
import { agreement, gapBetween } from '../beads'
import { isEnough } from './follow'
import { memoised } from '../memoised'
import { LIMITS } from '../tolerances'
import { lengthOfRun, passesOver, trackOf, type Run, type TrackBead } from './track'

/** The longest bare stretch between two pieces of ink, and the most that a bare end is always allowed. */
const BARE = { between: LIMITS.wide.skip, end: 12 }
/** A bare end may be this share of her longest run, so that a stroke in dashes does not end before she does. */
const END_SHARE = 0.5
/** What a stroke in several pieces is let off at each end, since each piece drifts by itself. */
const PIECES_SLACK = 2
const LEAST_INKED = 0.35
/** Where the guide doubles back on itself, as in ん, one line of ink hides both ways. */
const TWIN = { within: 5, agreement: 0.7, fartherAlong: 8 }
/** A small kana is about this much of a large one, and so are its knots. */
const SMALL = 0.6

const scaleOf = (letter: Letter): number => (letter.large ? SMALL : 1)

/** For each bead, those whose ink covers it: itself, and its twins. */
const coversOf = memoised((letter: Letter): Map<TrackBead, TrackBead[]> => {
  const all = trackOf(letter).flatMap(({ beads }) => beads)
  const areTwins = (a: TrackBead, b: TrackBead): boolean =>
    gapBetween(a, b) < TWIN.within * scaleOf(letter) &&
    Math.abs(agreement(a, b)) > TWIN.agreement &&
    (a.stroke !== b.stroke || Math.abs(a.at - b.at) > TWIN.fartherAlong)
  return new Map(all.map((bead) => [bead, [bead, ...all.filter((other) => areTwins(bead, other))]]))
})

/** The stretches of a stroke that still want ink, in the taught order. None once the runs are enough. */
export function whatIsLeft(letter: Letter, stroke: number, runs: readonly Run[]): Run[] {
  const { step = 0, body = 0 } = trackOf(letter)[stroke] ?? {}
  const own = runs.filter((run) => run.stroke === stroke)
  if (own.length === 0) return [{ stroke, from: 0, to: body }]

  const bare = bareStretches(letter, stroke, runs)
  const start = bare.find(({ from }) => from < step / 2)
  const end = bare.find(({ to }) => to > body - step)
  const slack = own.length > 1 ? PIECES_SLACK : 0
  const [late = 0, short = 0] = [start, end].map((run) => run && lengthOfRun(run) - slack)
  const allowed = Math.max(BARE.end, END_SHARE * Math.max(...own.map(lengthOfRun)))
  const endsDo = isEnough(late, short, body, LIMITS.wide) && Math.max(late, short) <= allowed
  // A sliver at one end is not worth pointing at while the other end is what is missing.
  const ends = endsDo
    ? []
    : [late > Math.min(allowed, short / 2) && start, short > Math.min(allowed, late / 2) && end]
  const wanting = bare.filter((run) =>
    run === start || run === end ? ends.includes(run) : lengthOfRun(run) > BARE.between * scaleOf(letter),
  )
  const sparse = bare.reduce((sum, run) => sum + lengthOfRun(run), 0) > body * (1 - LEAST_INKED)
  return wanting.length === 0 && sparse ? bare : wanting
}

function bareStretches(letter: Letter, stroke: number, runs: readonly Run[]): Run[] {
  const { beads = [], step = 0, body = 0 } = trackOf(letter)[stroke] ?? {}
  const covers = coversOf(letter)
  const bare: Run[] = []
  for (const bead of beads) {
    if (bead.at > body || covers.get(bead)?.some((at) => runs.some((run) => passesOver(run, at)))) continue
    const last = bare[bare.length - 1]
    const from = last && bead.at - last.to < step ? (bare.pop()?.from ?? 0) : bead.at - step / 2
    bare.push({ stroke, from, to: bead.at + step / 2 })
  }
  return bare
}
