import { expect, it } from 'vitest'
import { seeded } from '../../geometry/chance'
import { plainLetters } from '../../kana/chart'
import { scribble, strokesOf, written } from '../testChild'
import { ROUTES, unsteady, zigzag } from '../trace/testRoutes'
import { readsAs, withSnailsStrokes } from './legible'

const THE_46 = plainLetters('hiragana')
const inkOf = (lines) => lines.map((points) => ({ points, times: [], crayon: 'blue' }))
const legible = (draw) => THE_46.filter((kana) => readsAs(kana, inkOf(draw(strokesOf(kana)))))

it('takes a letter that she traced for that letter', () => {
  const chance = seeded('traced')
  expect(legible((lines) => unsteady(lines, chance))).toEqual(THE_46)
  expect(
    legible((lines) => unsteady(ROUTES['draws from both ends to the middle'](lines), chance)).length,
  ).toBeGreaterThan(42)
})

it('takes no blank or tangle for it, nor a letter with a stroke left to the snail', () => {
  const chance = seeded('tangle')
  expect(legible(() => [])).toEqual([])
  expect(legible((lines) => lines.map(() => scribble(200, chance)))).toEqual([])
  expect(legible(([first, ...rest]) => [zigzag(first, 30, 6), ...rest])).toEqual([])
  expect(legible((lines) => lines.slice(1))).toEqual([])
})

it('adds only the strokes that the snail drew, and nothing to a letter written off the guide', () => {
  const [first, ...rest] = strokesOf('あ')
  expect(withSnailsStrokes('あ', inkOf(rest)).map(({ points }) => points)).toEqual([first, ...rest])
  const small = inkOf(written(strokesOf('あ'), seeded(1)).map((line) => line.map(([x, y]) => [x / 2, y / 2])))
  expect(withSnailsStrokes('あ', small)).toBe(small)
})
