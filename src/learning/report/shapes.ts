import type { Fault, Way } from '../../judge/coach/faults'
import type { Tip } from '../../judge/coach/tip'
import { isSmall } from '../../kana/chart'
import type { Child } from '../child'
import { lowestFirst } from '../lists'
import { standingTip } from '../tips'
import { strokeNamesIn, type Wording } from './advice'
import { lettersFor } from './totals'

/** For each fault, what to work on, given the stroke's name and the way to mend it. A small kana's place is its room. */
export type ShapeWording = Record<Fault | 'off-room', (stroke: string, way: Way) => string>

export const workOn = (
  kana: string,
  { fault, stroke = 0, way = 'up' }: Tip,
  shapes: ShapeWording,
  words: Wording,
): string =>
  shapes[fault === 'off-centre' && isSmall(kana) ? 'off-room' : fault](
    strokeNamesIn(kana, words)[stroke] ?? words.stroke(words.shapes.only, null),
    way,
  )

export const isNeat = (child: Child, kana: string): boolean => child.letters[kana]?.neat === true

/** The letters that have one thing to work on, those that she wrote last first. */
export const lettersToShape = (child: Child): string[] =>
  lowestFirst(
    lettersFor(child).filter((kana) => standingTip(child, kana)),
    (kana) => -Date.parse(child.letters[kana]?.lastOn ?? ''),
  )
