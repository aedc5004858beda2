import { expect, it } from 'vitest'
import { NO_CHANGES } from '../../words/typed/listTable'
import { newChild, type Child } from '../child'
import { FIRST_DAY } from '../testing'
import { focusWords } from './focusWords'
import { asKana, leftOver, planWords, type WordDraft } from './planWords'
import { respelt } from './respelt'

const yui = newChild('yui')
const withWords = (texts: string[]): Child => ({
  ...newChild('ken'),
  ownWords: texts.map((text) => ({ text, kind: 'word' })),
})
const manyWords = (count: number) => withWords(Array.from({ length: count }, (_, index) => `${index}`))
const BLANK: WordDraft = {
  typed: '',
  picks: new Map(),
  changes: NO_CHANGES,
  kind: 'word',
  first: false,
  today: FIRST_DAY,
}
const plan = (typed: string, ...children: Child[]) => planWords({ ...BLANK, typed }, children)
const texts = (words: readonly { text: string }[]) => words.map(({ text }) => text).join(' ')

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
  const planned = planWords({ ...BLANK, typed: 'Ōno\nra-men\n犬', picks: new Map([['Ōno', ['おおの']]]) }, [
    yui,
  ])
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
  expect(
    [ema, ken, full].map((child) => texts(planned.give(child).ownWords.slice(child.ownWords.length))),
  ).toEqual(['ねこ ケーキ けーき', 'けーき', ''])
  expect(planned.full).toEqual([full])
  expect(plan('ねこ', ken, yui).already).toEqual([])
})

it('gives けーき for ケーキ, which comes back with katakana', () => {
  const planned = plan('ｹｰｷ、ねこ、ネコ', yui)
  const on = respelt({ ...planned.give(yui), settings: { ...yui.settings, katakana: true } })
  expect([texts(planned.fresh), texts(on.ownWords)]).toEqual(['けーき ねこ', 'ケーキ ねこ'])
})

it('makes a word that she has a family name, but no family name a mere word', () => {
  const she = withWords(['ばあば'])
  const planned = planWords({ ...BLANK, typed: 'ばあば', kind: 'family' }, [she])
  expect([texts(planned.fresh), planned.give(she).ownWords]).toEqual([
    'ばあば',
    [{ text: 'ばあば', kind: 'family' }],
  ])
  expect(plan('ばあば', planned.give(she)).fresh).toEqual([])
})

it('puts thirty words first this week, old and new, and names the one that is over', () => {
  const she = withWords(['あん'])
  const list = [...'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほま'].map(
    (kana) => `${kana}ん`,
  )
  const planned = planWords({ ...BLANK, typed: list.join('\n'), first: true }, [she])
  expect(texts(focusWords(planned.give(she), FIRST_DAY))).toBe(list.slice(0, 30).join(' '))
  expect([planned.fresh.length, texts(planned.notFirst)]).toEqual([31, 'まん'])
})
