import { describe, expect, test } from 'vitest'
import { seeded } from '../../geometry/chance'
import { distance } from '../../geometry/point'
import { part, scribble, shifted, wobbled } from '../../judge/testChild'
import { FAMILY_NAMES, lineOf, newLine } from './families'
import { following } from './following'

const some = (family, count = 40) => {
  const chance = seeded(family)
  return Array.from({ length: count }, () => lineOf(newLine(family, chance)))
}

describe.each(FAMILY_NAMES)('a line of the family %s', (family) => {
  const lines = some(family)

  test('stays clear of the edge of the board, and is seldom the same twice', () => {
    expect(
      lines.flatMap(({ guides }) => guides.flat(2)).filter((value) => !(value > 8 && value < 101)),
    ).toEqual([])
    expect(new Set(lines.map((line) => JSON.stringify([line.guides, line.deadEnds]))).size).toBeGreaterThan(
      family === 'maze' ? 7 : 35,
    )
  })

  test('is held by a hand that wobbles a little, either way and in pieces', () => {
    const chance = seeded(1)
    for (const line of lines) {
      const strokes = line.guides.map((guide) => wobbled(guide, 3, chance))
      const halves = strokes.flatMap((each) => [
        each.slice(0, each.length / 2),
        each.slice(each.length / 2).reverse(),
      ])
      expect([strokes, halves].map((ink) => following(line, ink).isHeld)).toEqual([true, true])
      expect(following(line, halves.slice(0, 1)).isHeld).toBe(false)
    }
  })

  test('is never held by a scribble, which still ends it and makes the thing', () => {
    const chance = seeded(2)
    for (const line of lines) {
      const ink = Array.from({ length: 9 }, () => scribble(120, chance))
      expect(ink.filter((_, at) => following(line, ink.slice(0, at + 1)).isHeld)).toEqual([])
      expect(following(line, ink)).toMatchObject({
        isOver: true,
        routes: line.guides.map(() => expect.any(Array)),
      })
    }
  })
})

test('the train takes her own track from its start, even if she drew it backwards', () => {
  const line = lineOf('track 1')
  const hers = shifted(line.guides[0], 0, 6)
  const { routes, isOver } = following(line, [[...hers].reverse()])
  expect(distance(routes[0][0], hers[0])).toBeLessThan(2)
  expect([routes[1], isOver]).toEqual([undefined, false])
})

test('a few taps make nothing, but a child who only taps is not stuck', () => {
  const [few, many] = [10, 15].map((count) => following(lineOf('wave'), Array(count).fill([[50, 50]])))
  expect([few.isOver, many.isOver, many.isHeld]).toEqual([false, true, false])
})

test('a careful child who draws it in ten pieces is not cut off', () => {
  const line = lineOf('rainbow 1')
  const pieces = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((at) => part(line.guides[0], at / 10, (at + 1) / 10))
  expect(following(line, pieces.slice(0, 6)).isOver).toBe(false)
  expect(following(line, pieces).isHeld).toBe(true)
})

test('a doodle that spills over from the turn before is forgiven, but not two', () => {
  const line = lineOf('slope 1')
  const doodle = [
    [3, 100],
    [3, 70],
    [8, 100],
  ]
  expect(
    [1, 2].map((count) => following(line, [...Array(count).fill(doodle), ...line.guides]).isHeld),
  ).toEqual([true, false])
})

test('every maze has a dead end', () => {
  expect(some('maze').filter(({ deadEnds }) => deadEnds.length === 0)).toEqual([])
})
