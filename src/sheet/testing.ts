import type { InkStroke } from '../geometry/ink'
import type { Polyline } from '../geometry/point'
import { modelOf } from '../kana/models'
import { blankSheet, settled, withStroke, type Sheet } from './sheet'

export const strokeOf = (points: Polyline): InkStroke => ({ points, times: [], crayon: 'blue' })
export const inkOf = (kana: string): InkStroke[] => modelOf(kana).map(({ points }) => strokeOf(points))

// prettier-ignore
export const SCRIBBLE = strokeOf([[10, 10], [90, 20], [12, 40], [95, 50], [10, 70], [90, 95], [50, 10], [20, 90], [80, 10], [60, 95]])

export const BLANK = blankSheet(12, ['hiragana'])

/** Writes each letter where it is due, and pauses. `?` is a scribble. */
export const sheetWith = (text: string, from: Sheet = BLANK): Sheet =>
  [...text].reduce((sheet, kana) => {
    const strokes = kana === '?' ? [SCRIBBLE] : inkOf(kana)
    return settled(strokes.reduce((each, stroke) => withStroke(each, sheet.due ?? 0, stroke), sheet))
  }, from)
