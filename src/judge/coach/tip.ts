import type { Polyline } from '../../geometry/point'
import type { Fault, Way } from './faults'

/** One thing that would make a letter better. `stroke` is the model's, from 0, in whatever order she wrote. */
export interface Tip {
  readonly fault: Fault
  readonly stroke?: number
  readonly way?: Way
}

export interface Finding extends Tip {
  /** 1 is just worth saying, and 2 is twice as far out. */
  readonly strength: number
  /** The `lines` of her letter with this fault mended and nothing else changed. */
  readonly mended: () => Polyline[]
}

export interface Coaching {
  /** From 0 to 1. */
  readonly score: number
  /** Her ink, line by line, with the model's stroke that each stands for if that can be told. */
  readonly lines: readonly { readonly line: Polyline; readonly stroke?: number }[]
  /** All that was measured, however slight, with the most helpful first. */
  readonly findings: readonly Finding[]
}

export const isSameTip = (a: Tip, b: Tip): boolean =>
  a.fault === b.fault && a.stroke === b.stroke && a.way === b.way

export const isWorthSaying = ({ strength }: Finding): boolean => strength >= 1

/** Without its measure, as it is saved. */
export const plainTip = ({ fault, stroke, way }: Tip): Tip => ({
  fault,
  ...(stroke !== undefined && { stroke }),
  ...(way && { way }),
})

export const isOfSizeOrPlace = ({ fault }: Tip): boolean =>
  fault === 'small' || fault === 'large' || fault === 'off-centre'

export const tipOf = ({ findings }: Coaching): Finding | null => findings.find(isWorthSaying) ?? null

/** Whether the tip is about that one of the coaching's `lines`. One about the whole letter is about them all. */
export const isAboutLine = ({ stroke }: Tip, { lines }: Coaching, index: number): boolean =>
  stroke === undefined || lines[index]?.stroke === stroke
