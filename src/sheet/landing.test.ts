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

it('a long stroke just inside the next square is the start of her next letter', () => {
  const down = strokeOf([
    [57, 10],
    [56, 30],
    [58, 48],
  ])
  expect(landing(down, places, 0)?.at).toBe(1)
})

it('in a column, the dot at the top of う is not taken for a ゛ of the letter above', () => {
  const column = [0, 1].map((at) => ({ at, x: 0, y: at * 55, side: 54.5 }))
  expect(
    landing(
      strokeOf([
        [22, 59],
        [32, 62],
      ]),
      column,
      0,
    )?.at,
  ).toBe(1)
})

it('a stroke past the end of the sheet does not land on the nearest letter', () => {
  const bare = { at: null, x: 110, y: 0, side: 54.5 }
  expect(
    landing(
      strokeOf([
        [120, 10],
        [150, 40],
      ]),
      [...places, bare],
      1,
    ),
  ).toBeUndefined()
})
