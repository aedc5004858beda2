import { expect, it } from 'vitest'
import { distance } from '../geometry/point'
import { boundsOf, endOf, lengthOf, startOf } from '../geometry/polyline'
import { ALL_KANA, isSmall, lettersOn, pagesOf } from './chart'
import { modelOf } from './models'

const boundsFor = (kana, flow) => boundsOf(modelOf(kana, flow).map((stroke) => stroke.points))

it('charts the 46, then 25 marked letters, 9 small ones and ー', () => {
  expect(pagesOf('hiragana').map((page) => new Set(lettersOn(page)).size)).toEqual([46, 35])
})

it('has a model inside the box for every letter, and none for anything else', () => {
  for (const kana of ALL_KANA) {
    const { left, top, right, bottom } = boundsFor(kana)
    expect(left > 0 && top > 0 && right < 109 && bottom < 109 && right > left, kana).toBe(true)
  }
  expect(['', 'a', '字', 'ああ', 'constructor'].flatMap((text) => modelOf(text))).toEqual([])
})

it('has the stroke counts taught at school', () => {
  expect([...'きさそふり'].map((kana) => modelOf(kana).length)).toEqual([4, 3, 1, 4, 2])
})

it('leaves the brush hook off the dot of う, and keeps the hook of い', () => {
  const straightness = ({ points }) => distance(startOf(points), endOf(points)) / lengthOf(points)
  expect(straightness(modelOf('う')[0])).toBeGreaterThan(0.95)
  expect(straightness(modelOf('い')[0])).toBeLessThan(0.8)
})

it('puts small kana in the lower left room in a row, and the upper right in a column', () => {
  for (const kana of ALL_KANA.filter(isSmall)) {
    const [row, column] = [boundsFor(kana, 'row'), boundsFor(kana, 'column')]
    expect([row.right < 54.5, row.top > 54.5, column.left > 54.5, column.bottom < 54.5], kana).not.toContain(
      false,
    )
  }
})

it('stands ー upright in a column', () => {
  const { left, top, right, bottom } = boundsFor('ー', 'column')
  expect(bottom - top).toBeGreaterThan(5 * (right - left))
})
