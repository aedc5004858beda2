import { expect, it } from 'vitest'
import { layoutUnderStage } from './layoutUnderStage'

it.each([
  [1180, 820, 5, 200],
  [1024, 768, 5, 185],
  [820, 1180, 8, 185],
  [390, 844, 4, 145],
])(
  'at %i×%i she has %i squares of over %i px, which leave most of the glass',
  (width, height, count, least) => {
    const { perLine, lines, side } = layoutUnderStage({ width, height }, 'row')
    expect(perLine * lines).toBe(count)
    expect(Math.min(side, (width - 24) / perLine - 10)).toBeGreaterThan(least)
    expect(lines * side).toBeLessThan(0.4 * height)
  },
)
