import { expect, it } from 'vitest'
import { seeded } from '../geometry/chance'
import { UNCOACHED } from './child'
import { earnsHanamaru, withMark } from './hanamaru'

function shareEarned(scoreAt) {
  let [coached, earned] = [UNCOACHED, 0]
  for (let at = 0; at < 100; at++) {
    const mark = { kind: 'written', score: scoreAt(at) }
    earned += Number(earnsHanamaru(coached, mark))
    coached = withMark(coached, mark, earnsHanamaru(coached, mark))
  }
  return earned
}
const chance = seeded('hanamaru')

it.each([
  ['a wobbly hand', () => 0.1 + chance() * 0.2],
  ['a fair one', () => 0.4 + chance() * 0.4],
  ['a perfect one', () => 1],
  ['one that only improves', (at) => 0.01 + at / 101],
])('%s gets some, and never all', (_, scoreAt) => {
  const earned = shareEarned(scoreAt)
  expect(earned).toBeGreaterThan(30)
  expect(earned).toBeLessThan(85)
})

it('never goes to a letter that the snail wrote', () => expect(shareEarned(() => 0)).toBe(0))

it('goes to the same letter from a beginner, and not from a child who usually does better', () => {
  const usually = (score) => ({ ...UNCOACHED, written: Array(9).fill(score), traced: Array(9).fill(99) })
  expect([40, 80].map((score) => earnsHanamaru(usually(score), { kind: 'written', score: 0.5 }))).toEqual([
    true,
    false,
  ])
})
