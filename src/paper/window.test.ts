import { expect, it } from 'vitest'
import { strokeOf } from './testing'
import { firstShown, landing, windowFor } from './window'

it.each([
  [1180, 820],
  [820, 1180],
  [1024, 768],
  [768, 1024],
  [507, 820],
])('at %i×%i a square has over 200 px', (width, height) => {
  expect(width / windowFor(width, height, true).columns).toBeGreaterThan(210)
})

it('her letters move along only when the next square is off the glass, and a row at a time if there are two', () => {
  const shown = (rows) => [0, 2, 3, 5, 6, 9].map((due) => firstShown(0, due, { columns: 3, rows }))
  expect(shown(1)).toEqual([0, 0, 1, 3, 4, 7])
  expect(shown(2)).toEqual([0, 0, 0, 0, 3, 6])
})

it('they do not move while she writes in any square that is in view', () => {
  expect([4, 5, 6].map((due) => firstShown(4, due, { columns: 3, rows: 1 }, true))).toEqual([4, 4, 4])
})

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
