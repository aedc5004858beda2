import { expect, test } from 'vitest'
import { newChild } from '../child'
import { recordStage, recordWord } from '../progress'
import { FIRST_DAY as day } from '../testing'
import { withGardenLetters, type FreeText } from './freeLetters'

const having = (word: string) => recordWord(newChild('a'), word, day)
const lettersOf = (word: string, ...texts: FreeText[]) =>
  [...withGardenLetters(having(word), texts).keys()].join('')

test('the letters of a word in her garden were written, though its writing has been deleted', () => {
  expect(lettersOf('あめ2')).toBe('あめ')
  expect(withGardenLetters(recordStage(having('きって'), 'きって', 'spelt'), []).has('っ')).toBe(true)
})

test('a word spelt by ear adds no letter that she may have left out', () => {
  expect(lettersOf('ぞう', { text: 'ぞお', meant: 'ぞう', day, helped: false })).toBe('ぞお')
  expect(lettersOf('ケーキ')).toBe('けき')
})
