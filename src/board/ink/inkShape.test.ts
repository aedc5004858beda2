import { expect, test } from 'vitest'
import { radiusOf, segmentOutline } from './inkShape'

const WIDTH = 30
const LENGTH = 40
const nib = (x, pressure) => ({ x, y: 0, pressure })

test.each([
  ['a crayon', undefined, undefined],
  ['a brush pressed harder', 0.3, 0.8],
])('a move of %s starts exactly as wide as the ink before it, and ends round', (_, before, after) => {
  const [from, to] = [nib(0, before), nib(LENGTH, after)]
  const outline = segmentOutline(from, to, WIDTH)
  const start = outline.filter(([x]) => x < 1).map(([, y]) => Math.abs(y))
  expect(start).toEqual([expect.closeTo(radiusOf(from, WIDTH), 1), expect.closeTo(radiusOf(from, WIDTH), 1)])
  expect(Math.max(...outline.map(([x]) => x))).toBeCloseTo(LENGTH + radiusOf(to, WIDTH), 0)
})
