import { expect, it } from 'vitest'
import { newChild, type Child } from '../child'
import type { PickedWord } from './pickWords'
import { asKana, leftOver, planWords } from './planWords'

const yui = newChild('yui')
const withWords = (texts: string[]): Child => ({
  ...newChild('ken'),
  ownWords: texts.map((text) => ({ text, kind: 'word' })),
})
const manyWords = (count: number) => withWords(Array.from({ length: count }, (_, index) => `${index}`))
const plan = (typed: string, ...children: Child[]) => planWords(typed, new Map(), children)
const texts = (words: readonly PickedWord[]) => words.map(({ text }) => text).join(' ')

it('does not add a word that she already has, however it is spelt', () => {
  const { fresh, already } = plan('NEKO, いぬ', withWords(['ねこ']))
  expect([texts(fresh), texts(already)]).toEqual(['いぬ', 'ねこ'])
})

it('takes a word that no lesson will bring up, and says so', () => {
  const { fresh, long } = plan('おじいちゃん、とうきょうたわー', yui)
  expect([fresh.length, texts(long)]).toEqual([2, 'とうきょうたわー'])
  expect(plan('おじいちゃん', newChild('yui', { lessonLength: 'short' })).long).toHaveLength(1)
})

it('fills her list to 500, and hands back the rest and the faulty as they were typed', () => {
  const planned = plan('犬、ねこ、Saru、ｳｼ', manyWords(499))
  expect(texts(planned.fresh)).toBe('ねこ')
  expect(leftOver(planned)).toBe('犬\nSaru\nｳｼ')
})

it('adds nothing to a list that two tabs have together filled past the limit', () => {
  expect(plan('ねこ、いぬ、さる', manyWords(501)).fresh).toEqual([])
})

it('adds the kana form that was tapped, and keeps it when the list is turned into kana', () => {
  const planned = planWords('Ōno\nra-men\n犬', new Map([['Ōno', ['おおの']]]), [yui])
  expect(texts(planned.fresh)).toBe('おおの らーめん')
  expect(asKana(planned)).toBe('おおの\nらーめん\n犬')
})

it.each([
  ['りんご みかん', [['りんごみかん'], ['りんご', 'みかん']]],
  ['りんご・なし・もも', [['りんご', 'なし', 'もも'], ['りんごなしもも']]],
  ['山田 花子（やまだ はなこ）', [['やまだはなこ'], ['はなこ'], ['やまだ', 'はなこ']]],
])('offers %s as one word and as several', (typed, ways) => {
  expect(plan(typed, yui).doubts).toEqual([{ typed, ways, picked: ways[0] }])
})

it('gives each child of a class what she lacks, in her own script, and names who has no room', () => {
  const [ema, ken, full] = [newChild('ema', { katakana: true }), withWords(['ねこ']), manyWords(500)]
  const planned = plan('ねこ、ケーキ、けーき', ema, ken, full)
  expect([ema, ken, full].map((child) => texts(planned.freshFor(child)))).toEqual([
    'ねこ ケーキ けーき',
    'けーき',
    '',
  ])
  expect(planned.full).toEqual([full])
  expect(plan('ねこ', ken, yui).already).toEqual([])
})
