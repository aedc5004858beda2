import { clamp } from '../geometry/point'
import type { Tolerance } from './verdict'

/** Distances are in units of the 109-unit box. Her ink is about 5 wide. */
export interface Limits {
  /** How far the whole stroke may lie beside the guide. */
  readonly drift: number
  /** With that drift taken out, how far the ink may stray on average, and at its worst. */
  readonly stray: number
  readonly worst: number
  /** How much may be left off the end of a long stroke, and off the shortest. */
  readonly shortfall: number
  readonly leastShortfall: number
  /** The longest stretch of the guide that the ink may fail to run along. */
  readonly skip: number
  /** How much longer than the guide the ink may be: by a share, and then by a slip or two. */
  readonly detour: number
  readonly slips: number
  /** How far from her own ink she may carry on after a lift. */
  readonly gap: number
  /** A whole letter: the worst misfit that is still a letter, and by how much a rival must fit better. */
  readonly misfit: number
  readonly doubt: number
}

export const LIMITS: Record<Tolerance, Limits> = {
  wide: {
    drift: 12,
    stray: 8,
    worst: 22,
    shortfall: 21,
    leastShortfall: 8.5,
    skip: 15,
    detour: 0.5,
    slips: 28,
    gap: 20,
    misfit: 1.15,
    doubt: 0.08,
  },
  standard: {
    drift: 8,
    stray: 5.5,
    worst: 15,
    shortfall: 16,
    leastShortfall: 8,
    skip: 12,
    detour: 0.3,
    slips: 20,
    gap: 14,
    misfit: 1.02,
    doubt: 0.01,
  },
  narrow: {
    drift: 4,
    stray: 3.2,
    worst: 10,
    shortfall: 10,
    leastShortfall: 6,
    skip: 10,
    detour: 0.2,
    slips: 14,
    gap: 10,
    misfit: 0.8,
    doubt: 0,
  },
}

/** A small kana's model spans 42 units, and one room of the grid 55. */
export const LARGEST_SMALL = 57

/** Ink whose mean distance from the guide is this has a closeness of 0. */
const FAR = 20

export const closenessOf = (meanDistance: number): number => clamp(1 - meanDistance / FAR, 0, 1)
