import { expect, it } from 'vitest'
import { ALL_KANA } from './chart'
import { romajiOf } from './romaji'
import { KATAKANA_WORDS, WORDS } from '../words/words'

it.each([
  ['し', 'shi'],
  ['ヂ', 'ji'],
  ['を', 'o'],
  ['ん', 'n'],
  ['っ', '(tsu)'],
  ['ー', '–'],
  ['きょうりゅう', 'kyouryuu'],
  ['ちょうちょ', 'choucho'],
  ['らっぱ', 'rappa'],
  ['まっちゃ', 'matcha'],
  ['けんいち', "ken'ichi"],
  ['クッキー', 'kukkii'],
  ['ソフィア', 'sofia'],
  ['エヴァ', 'eva'],
])('a family that reads no Japanese sees %s as %s', (kana, romaji) => {
  expect(romajiOf(kana)).toBe(romaji)
})

it('leaves no kana in the romaji of any letter or word', () => {
  const texts = [...ALL_KANA, ...[...WORDS, ...KATAKANA_WORDS].map((word) => word.text)]
  expect(texts.filter((text) => !/^[a-z'()–]+$/.test(romajiOf(text)))).toEqual([])
})
