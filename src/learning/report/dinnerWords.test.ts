import { expect, test } from 'vitest'
import { newChild } from '../child'
import { recordWord } from '../progress'
import { write } from '../testing'
import { dinnerWords } from './dinnerWords'

const [BEFORE, TODAY] = ['2026-06-01', '2026-06-03']
const earlier = recordWord(write(newChild('a', { kanaName: 'ゆい' }), 'く', BEFORE), 'いぬ', BEFORE)

test('the words that she wrote today come first, then those that today’s letters are taught by', () => {
  const child = ['ねこ', 'ゆい'].reduce(
    (she, word) => recordWord(she, word, TODAY),
    write(earlier, 'おっ', TODAY),
  )
  expect(dinnerWords(child, Object.keys(child.words), TODAY)).toEqual({
    day: TODAY,
    words: ['ねこ', 'おにぎり'],
  })
})

test('on a day off they are those of her last day, and are not called today’s', () => {
  expect(dinnerWords(earlier, ['いぬ'], TODAY)).toMatchObject({
    day: BEFORE,
    words: ['いぬ', expect.stringMatching(/^く/)],
  })
})

test('before she has written anything there are none', () => {
  expect(dinnerWords(newChild('a'), [], TODAY)).toBeUndefined()
})
