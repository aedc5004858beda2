import { expect, test } from 'vitest'
import { pick, seeded } from '../../geometry/chance'
import { isSmall, plainLetters, scriptOf } from '../../kana/chart'
import { KATAKANA_WORDS, WORDS } from '../../words/words'
import { mirror } from '../letter/mirror'
import { memoised } from '../memoised'
import { scribble, strokesOf, written } from '../testChild'
import { findWord } from './findWord'
import { lexiconOf } from './lexicon'
import { readSquare, UNREAD, type Recognition } from './readSquare'

const BUILT_IN = [...WORDS, ...KATAKANA_WORDS].map(({ text }) => text)
const NAMES =
  'はるか みさき そうた ゆうと あおい ひまり れん りこ さな ねそ いむ たぬけ めろな けむろ さろ めこ'.split(
    ' ',
  )

const inkOf = (kana: string) => (isSmall(kana) ? strokesOf(kana) : written(strokesOf(kana), seeded(kana)))
const squareOf = memoised((kana) => readSquare(inkOf(kana), [scriptOf(kana)]))
const rowOf = (text: string): Recognition[] => [...text].map(squareOf)
const listOf = (texts: string[]) => lexiconOf(texts.map((text) => ({ text })))
const found = (row: Recognition[], lexicon: ReturnType<typeof listOf>): string[] =>
  findWord(row, lexicon).map(({ word }) => word.text)

/** A square that was read as one letter, and might be another at a cost. */
const unsure = (text: string, kana: string, cost: number): Recognition => ({
  text,
  candidates: [
    ...(text === UNREAD ? [] : [{ kana: text, mirrored: false, cost: 0 }]),
    { kana, mirrored: false, cost },
  ],
})

test('every built-in word is found, as she spelt it', () => {
  const lexicon = listOf(BUILT_IN)
  expect(BUILT_IN.map((text) => found(rowOf(text), lexicon)[0])).toEqual(BUILT_IN)
})

test.each([
  ['ぱんだ', 'パンダ'],
  ['ネコ', 'ねこ'],
  ['けえき', 'ケーキ'],
  ['おとおさん', 'おとうさん'],
  ['でんしや', 'でんしゃ'],
  ['ふとう', 'ぶどう'],
])('she writes %s and means %s, and both spellings are given', (hers, text) => {
  expect(findWord(rowOf(hers), listOf([...new Set([...BUILT_IN, 'おとうさん'])]))).toMatchObject([
    { word: { text }, written: hers, mirrored: [...hers].map(() => false) },
  ])
})

test.each(['くま', 'さる', 'ちきゅう'])('%s with its first letter mirrored is still that word', (text) => {
  const row = [readSquare(mirror(inkOf(text.charAt(0))), ['hiragana']), ...rowOf(text.slice(1))]
  expect(findWord(row, listOf(BUILT_IN))).toMatchObject([
    { word: { text }, written: text, mirrored: [...text].map((_, at) => at === 0) },
  ])
})

test('a forgotten ゛ is supplied only where no other word fits, and never to a lone letter', () => {
  expect(found(rowOf('かき'), listOf(['かぎ']))).toEqual(['かぎ'])
  expect(found(rowOf('かき'), listOf(['かぎ', 'かき']))).toEqual(['かき'])
  expect(found(rowOf('か'), listOf(['が']))).toEqual([])
})

test('the size that she wrote chooses between びょういん and びよういん', () => {
  const lexicon = listOf(['びょういん', 'びよういん'])
  for (const text of ['びょういん', 'びよういん']) expect(found(rowOf(text), lexicon)).toEqual([text])
})

test('a spelling with two meanings gives both, and that in her own script first', () => {
  const [sweet, rain, cloud] = [{ text: 'アメ' }, { text: 'あめ', is: 'rain' }, { text: 'くも', is: 'cloud' }]
  const spider = { text: 'くも', is: 'spider' }
  const meanings = (text: string) => findWord(rowOf(text), lexiconOf([sweet, rain, cloud, spider]))
  expect(meanings('くも').map(({ word }) => word)).toEqual([cloud, spider])
  expect(meanings('あめ').map(({ word }) => word)).toEqual([rain, sweet])
})

test('her own name comes before a word that it could be a spelling of', () => {
  expect(found(rowOf('けいき'), listOf(['ケーキ', 'けいき']))).toEqual(['けいき'])
})

test('a word settles a doubtful letter, and a long word a more doubtful one', () => {
  const lexicon = listOf(['いぬ', 'ぬいぐるみ'])
  expect(findWord([squareOf('い'), unsure('め', 'ぬ', 0.1)], lexicon)).toMatchObject([{ written: 'いぬ' }])
  expect(found([squareOf('い'), unsure('め', 'ぬ', 0.2)], lexicon)).toEqual([])
  expect(found([unsure('め', 'ぬ', 0.2), ...rowOf('いぐるみ')], lexicon)).toEqual(['ぬいぐるみ'])
})

test('a doubtful letter and a forgotten ゛ together are too much', () => {
  const lexicon = listOf(['めがね'])
  expect(found([unsure('ぬ', 'め', 0.2), ...rowOf('がね')], lexicon)).toEqual(['めがね'])
  expect(found([unsure('ぬ', 'め', 0.2), ...rowOf('かね')], lexicon)).toEqual([])
})

test('a square that is nearly a letter may complete a word, but a scribble or a lone square does not', () => {
  const lexicon = listOf(['ねこ', 'き', ''])
  expect(found([unsure(UNREAD, 'ね', 0.05), squareOf('こ')], lexicon)).toEqual(['ねこ'])
  expect(found([readSquare([scribble(200, seeded(1))], ['hiragana']), squareOf('こ')], lexicon)).toEqual([])
  expect(found([unsure(UNREAD, 'き', 0.05)], lexicon)).toEqual([])
  expect(found([], lexicon)).toEqual([])
})

test('a badly made letter yields to a word where a clear one does not, and an unread one to a long word', () => {
  const lexicon = listOf(['さかな', 'かさ'])
  const ending = (misfit: number) => [...rowOf('さか'), { ...unsure('た', 'な', 0.3), misfit }]
  expect([0.4, 1].map((misfit) => found(ending(misfit), lexicon))).toEqual([[], ['さかな']])
  expect(found([...rowOf('さか'), unsure(UNREAD, 'を', 0.2)], lexicon)).toEqual(['さかな'])
  expect(found([...rowOf('か'), unsure(UNREAD, 'さ', 0.2)], lexicon)).toEqual([])
})

test('names and nonsense stay as written among a thousand more words', () => {
  const chance = seeded('lexicon')
  const letters = plainLetters('hiragana')
  const madeUp = Array.from({ length: 1000 }, (_, at) =>
    Array.from({ length: 2 + (at % 3) }, () => pick(letters, chance)).join(''),
  )
  const lexicon = listOf([...BUILT_IN, ...madeUp].filter((text) => !NAMES.includes(text)))
  expect(NAMES.flatMap((name) => found(rowOf(name), lexicon))).toEqual([])
})
