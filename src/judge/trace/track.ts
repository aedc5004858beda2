import type { Letter } from '../../kana/letters'
import type { Bead } from '../beads'
import { guideOf } from './guide'
import { hookShare } from './hook'
import { memoised } from '../memoised'
import { shareOf } from '../stats'

/** A bead of a letter's guide, with its stroke and how far along that stroke it lies. */
export interface TrackBead extends Bead {
  readonly stroke: number
  readonly at: number
}

export interface TrackStroke {
  readonly beads: readonly TrackBead[]
  /** The distance from one bead to the next. */
  readonly step: number
  /** The length that is asked for, which leaves out any hook. */
  readonly body: number
}

/** A stretch of one stroke that some ink went along, in units from the stroke's start. Backwards if `from > to`. */
export interface Run {
  readonly stroke: number
  readonly from: number
  readonly to: number
}

/** A letter's guide as something that ink may join and leave anywhere. */
export const trackOf = memoised((letter: Letter): readonly TrackStroke[] =>
  letter.model.map((model, stroke) => {
    const { beads, step, body, closed } = guideOf(model, hookShare(letter, stroke), false)
    const once = closed ? beads.slice(beads.length / 2) : beads
    return {
      beads: once.map(({ x, y, dx, dy }, index) => ({ x, y, dx, dy, stroke, at: (index + 0.5) * step })),
      step,
      body,
    }
  }),
)

export const lengthOfRun = ({ from, to }: Run): number => Math.abs(to - from)

const MOST_OF_A_STROKE = 0.6

export const isMostOf = (letter: Letter, run: Run): boolean =>
  lengthOfRun(run) >= (trackOf(letter)[run.stroke]?.body ?? 0) * MOST_OF_A_STROKE

export const passesOver = ({ stroke, from, to }: Run, bead: TrackBead): boolean =>
  stroke === bead.stroke && (bead.at - from) * (bead.at - to) <= 0

/** The share of a stroke that the runs went along, and the share that they went along only backwards. */
export function inkedShares(
  letter: Letter,
  stroke: number,
  runs: readonly Run[],
): { all: number; backwards: number } {
  const { beads = [], body = 0 } = trackOf(letter)[stroke] ?? {}
  const passes = beads
    .filter(({ at }) => at < body)
    .map((bead) => runs.filter((run) => passesOver(run, bead)))
  return {
    all: shareOf(passes, (over) => over.length > 0),
    backwards: shareOf(passes, (over) => over.length > 0 && over.every(({ from, to }) => from > to)),
  }
}

/** How much of the letter the runs went along, counting each place once. */
export const inkedLength = (letter: Letter, runs: readonly Run[]): number =>
  trackOf(letter).reduce(
    (sum, { beads, step }) =>
      sum + step * beads.filter((at) => runs.some((run) => passesOver(run, at))).length,
    0,
  )
