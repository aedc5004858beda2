import { expect, test } from 'vitest'
import { wordOf } from '../../words/words'
import { tellingOf } from './telling'

const TAPS = [0, 1, 2, 3, 4, 5]
const tapsWithFact = (text: string) => TAPS.filter((before) => tellingOf(text, before).fact)

test('a dog barks at every tap, and tells its fact on the second and fifth', () => {
  expect(TAPS.map((before) => tellingOf('いぬ', before).soundWord?.text)).toEqual(TAPS.map(() => 'わんわん'))
  expect(tapsWithFact('いぬ')).toEqual([1, 4])
})

test('a chair has no sound to make, so it begins with its fact', () => {
  expect(tellingOf('いす', 0)).toEqual({ soundWord: undefined, fact: wordOf('いす')!.fact })
  expect(tapsWithFact('いす')).toEqual([0, 3])
})

test('a name has neither', () => {
  expect(tellingOf('ゆい', 0)).toEqual({ soundWord: undefined, fact: undefined })
})

test('a child of three hears a fact only when he taps the same thing three times running', () => {
  for (const text of ['いす', 'いぬ'])
    expect(TAPS.filter((before) => tellingOf(text, before, true).fact)).toEqual([2, 5])
})
