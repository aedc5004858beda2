import { expect, it } from 'vitest'
import { MAX_COUNT, SHAPES } from '../words/changes'
import { bodiesOf } from './bodies'
import { tintPixels } from './tint'

it('any number of any shape stand on the ground inside their square, each in a place of its own', () => {
  for (let count = 1; count <= MAX_COUNT; count++)
    for (const shape of [undefined, ...SHAPES]) {
      const bodies = bodiesOf({ count, shape }, false)
      expect(new Set(bodies.map(({ x, y }) => `${x} ${y}`)).size).toBe(count)
      expect(Math.min(...bodies.flatMap(({ x, y }) => [x, y]))).toBeGreaterThan(-1e-9)
      expect(Math.max(...bodies.map(({ x, width }) => x + width))).toBeLessThan(1 + 1e-9)
      expect(Math.max(...bodies.map(({ y, height }) => y + height))).toBeCloseTo(1)
    }
})

it('a wing grows from the back, whichever way the picture looks', () => {
  const [left, right] = [false, true].map((facesRight) => bodiesOf({ motion: 'flies' }, facesRight)[0].sign)
  expect([left.x >= 0.5, left.mirrored]).toEqual([true, false])
  expect([right.x + right.width <= 0.5, right.mirrored]).toEqual([true, true])
})

it('in a PNG white fur takes her colour, eyes stay dark, and what was clear stays clear', () => {
  const pixels = new Uint8ClampedArray([255, 255, 255, 255, 0, 0, 0, 255, 9, 9, 9, 0])
  tintPixels(pixels, [60, 140, 240])
  expect([...pixels.slice(0, 8), pixels[11]]).toEqual([60, 140, 240, 255, 3, 7, 12, 255, 0])
})
