import { describe, expect, test } from 'vitest'
import { seeded } from '../../geometry/chance'
import { distance } from '../../geometry/point'
import { scribble, shifted, wobbled } from '../../judge/testChild'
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
      const ink = Array.from({ length: 7 }, () => scribble(120, chance))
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

test('taps make nothing, and do not end it', () => {
  expect(following(lineOf('wave'), Array(20).fill([[50, 50]]))).toEqual({
    routes: [undefined],
    isOver: false,
    isHeld: false,
  })
})

test('every maze has a dead end', () => {
  expect(some('maze').filter(({ deadEnds }) => deadEnds.length === 0)).toEqual([])
})
