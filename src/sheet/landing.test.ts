import { expect, it } from 'vitest'
import { landing } from './landing'
import { strokeOf } from './testing'

const places = [0, 1].map((at) => ({ at, x: at * 55, y: 0, side: 54.5 }))

it('a stroke goes to the square that it lies in, in that square’s own box', () => {
  expect(
    landing(
      strokeOf([
        [65, 10],
        [95, 40],
      ]),
      places,
      null,
    ),
  ).toEqual({
    at: 1,
    stroke: strokeOf([
      [20, 20],
      [80, 80],
    ]),
  })
})

it('a ゛ just over the line stays with its letter', () => {
  const tick = strokeOf([
    [56, 5],
    [59, 12],
  ])
  expect([landing(tick, places, 0)?.at, landing(tick, places, null)?.at]).toEqual([0, 1])
})
