import { expect, test } from 'vitest'
import type { InkStroke } from '../../geometry/ink'
import { inkAt, replayLength } from './replay'

const stroke = (...times: number[]): InkStroke => ({
  points: times.map((_, x) => [x, 0]),
  times,
  crayon: 'red',
})
const ink = [stroke(0, 100, 1000), stroke(0, 500)]

test('her strokes come back in her order, at her own pace', () => {
  const tips = (ms: number) => inkAt(ink, ms).map(({ points }) => points.at(-1)[0])
  expect([0, 450, 500, 550, 1000, 1450, 1900].map(tips)).toEqual([[], [0], [0.5], [1], [1.5], [2], [2, 0]])
})

test('the replay ends with all of her ink, a dot too', () => {
  const dotted = [...ink, stroke(0)]
  expect(inkAt(dotted, replayLength(dotted))).toEqual(dotted)
})

test('a finger left resting for a minute does not hold the replay up', () => {
  expect(replayLength([stroke(0, 60_000)])).toBe(5450)
})
