import { expect, test } from 'vitest'
import { newChild, type Child, type Stage } from '../learning/child'
import type { FreeText } from '../learning/report/freeLetters'
import { FIRST_DAY as day } from '../learning/testing'
import { wordReport } from './wordReport'

const having = (stages: Record<string, Stage>, more: Partial<Child> = {}): Child => ({
  ...newChild('a'),
  words: Object.fromEntries(
    Object.entries(stages).map(([text, stage]) => [text, { firstOn: day, lastOn: day, spot: null, stage }]),
  ),
  ...more,
})
const wrote = (text: string, meant = text, helped = false): FreeText => ({ text, meant, day, helped })
const listed = (child: Child, ...texts: FreeText[]): string[] =>
  wordReport(child, texts, []).spelt.map(({ written }) => written)

test('nonsense is no word, though an earlier version kept it as spelt or she has written it again', () => {
  const texts = [wrote('ぬも'), wrote('ぬも', ''), wrote('ぺけ', '')]
  expect(wordReport(having({ ぬも: 'spelt', ぽぽぺ: 'spelt', ねこ: 'spelt' }), texts, [])).toEqual({
    words: ['ねこ'],
    spelt: [{ word: 'ねこ', written: 'ねこ' }],
    madeUp: 3,
  })
})

test('nonsense that she has drawn is still no word, though a sentence and her name are', () => {
  const child = { ...having({ いぬ: 'spelt' }), settings: newChild('a', { kanaName: 'みお' }).settings }
  const texts = ['ぬもぺ', 'ぬもぺ', 'あかいいぬ', 'みお', 'みおのいぬ', 'あめ', 'おおきい'].map((text) =>
    wrote(text),
  )
  expect(wordReport(child, texts, []).madeUp).toBe(1)
})

test('a word that she spelt with a letter too few is listed as she wrote it', () => {
  expect(listed(having({ らっこ: 'spelt' }), wrote('らこがおよぐ', 'らっこがおよぐ'))).toEqual(['らこ'])
})

test('a word that her teacher has taken back still counts', () => {
  expect(wordReport(having({ えんそく: 'spelt' }), [], ['えんそく'])).toMatchObject({
    words: ['えんそく'],
    madeUp: 0,
  })
})

test('so does one that she wrote in hiragana before katakana was switched on', () => {
  expect(wordReport(having({ ぷりきゅあ: 'spelt' }), [], ['プリキュア']).words).toEqual(['ぷりきゅあ'])
})

test.each([undefined, 'spelt'] as const)('けえき is listed as she wrote it, at the stage %s', (stage) => {
  const ownWords = [{ text: 'けーき', kind: 'word' }] as const
  expect(listed(having({ けーき: stage }, { ownWords }), wrote('けえき', 'けーき'))).toEqual(['けえき'])
  expect(listed(having({ ケーキ: stage }), wrote('あかいけえき', 'あかいケーキ'))).toEqual(['けえき'])
})

test('once she has spelt it the usual way, that is what is listed', () => {
  const [byEar, usual] = [wrote('でんしや', 'でんしゃ'), wrote('でんしゃ')]
  const child = having({ でんしゃ: 'spelt' })
  expect([listed(child, byEar, usual), listed(child, usual, byEar)]).toEqual([['でんしゃ'], ['でんしゃ']])
})

test('what she wrote over a guide is not spelt alone', () => {
  expect(listed(having({ ケーキ: undefined }), wrote('けえき', 'ケーキ', true))).toEqual([])
})

test('the sweet is listed as あめ, and the rain that she only traced is not listed with it', () => {
  const { spelt } = wordReport(having({ あめ: undefined, あめ2: 'spelt' }), [wrote('あめ')], [])
  expect(spelt).toEqual([{ word: 'あめ2', written: 'あめ' }])
})
