import { expect, it } from 'vitest'
import { isSecondTap } from './secondTap'

const FIRST = { x: 100, y: 100, time: 1000 }

it.each([
  ['soon after, on what has just appeared', { time: 1300, x: 150 }, 'new', true],
  ['soon after, on the same button', { time: 1300 }, 'same', true],
  ['soon after, on a neighbour that she could see', { time: 1300, x: 150 }, 'other', false],
  ['soon after, but far away', { time: 1300, x: 300 }, 'new', false],
  ['after a look at the new screen', { time: 1600 }, 'new', false],
])('a second tap %s', (_, down, on, repeats) => {
  expect(isSecondTap({ last: FIRST, counted: FIRST }, { ...FIRST, ...down }, on)).toBe(repeats)
})

it('lets a button that she hammers answer again, but nothing that has taken its place', () => {
  const run = { counted: FIRST, last: { ...FIRST, time: 1300 } }
  const third = { ...FIRST, time: 1600 }
  expect([isSecondTap(run, third, 'same'), isSecondTap(run, third, 'new')]).toEqual([false, true])
})
