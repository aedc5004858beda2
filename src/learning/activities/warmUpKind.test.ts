import { expect, it } from 'vitest'
import { isWarmedUp, WARM_UP_LINES } from './warmUpKind'

it.each(Object.entries(WARM_UP_LINES))(
  'ends the %s when she has followed it, in any number of pieces',
  (_, line) => {
    const halves = [line.slice(0, line.length / 2), line.slice(line.length / 2)]
    expect(isWarmedUp(line, halves.slice(0, 1))).toBe(false)
    expect(isWarmedUp(line, halves)).toBe(true)
    expect(line.flat().every((value) => value > 5 && value < 104)).toBe(true)
  },
)

it('never leaves her stuck on a warm-up', () => {
  const elsewhere = [
    [0, 0],
    [9, 0],
  ]
  expect([4, 5].map((count) => isWarmedUp(WARM_UP_LINES.wave, Array(count).fill(elsewhere)))).toEqual([
    false,
    true,
  ])
})
