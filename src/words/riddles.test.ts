import { expect, it } from 'vitest'
import { answers, riddleOf, RIDDLES } from './riddles'
import { ALL_WORDS, wordOf } from './words'

const FEWEST_ANSWERS = 12

it.each(RIDDLES)('$text names only words that exist, and has many different answers', (riddle) => {
  expect(riddle.words?.split(' ').filter((text) => !wordOf(text)) ?? []).toEqual([])
  const right = ALL_WORDS.filter(({ text }) => answers(riddle, text))
  expect(new Set(right.map(({ picture }) => picture)).size).toBeGreaterThanOrEqual(FEWEST_ANSWERS)
  expect(right.length).toBeLessThan(ALL_WORDS.length / 2)
})

it('takes another name for a right answer, but not another meaning', () => {
  const round = riddleOf('round')!
  expect(['おつきさま', 'あめ2', 'あめ'].map((text) => answers(round, text))).toEqual([true, true, false])
})
