import { describe, expect, it } from 'vitest'
import { CHANGES } from '../words/changes'
import { spellingOf } from '../words/word'
import { ALL_WORDS, wordOf } from '../words/words'
import { lexiconWith, plainly, understand } from './understand'

const lexicon = lexiconWith(['ゆい', 'あおい', 'もけもけ'])
const meanings = (text) => understand(plainly(text), lexicon)
const figures = (text) => meanings(text)[0]?.figures

it('every word brings its thing', () => {
  const brings = (text) => meanings(spellingOf(text)).some(({ figures }) => figures[0]?.thing === text)
  expect(ALL_WORDS.map(({ text }) => text).filter((text) => !brings(text))).toEqual([])
})

it('every word that changes things changes a cat, before it or after it', () => {
  const plain = lexiconWith([])
  const changes = (text, look) =>
    understand(plainly(text), plain).some(
      ({ figures }) => JSON.stringify(figures) === JSON.stringify([{ thing: 'ねこ', look }]),
    )
  expect(
    CHANGES.filter(
      ({ text, look }) =>
        (!wordOf(`${text}ねこ`) && !changes(`${text}ねこ`, look)) || !changes(`ねこが${text}`, look),
    ),
  ).toEqual([])
  expect(new Set(CHANGES.map(({ look }) => look)).size).toBeGreaterThanOrEqual(30)
})

it('a word with two meanings has both', () => {
  expect(meanings('あめ').map(({ figures }) => figures[0].thing)).toEqual(['あめ', 'あめ2'])
})

it.each([
  ['ぱんだ', 'パンダ'],
  ['けえき', 'ケーキ'],
  ['でんしや', 'でんしゃ'],
  ['うさき', 'うさぎ'],
  ['ねこわねる', 'ねこはねる'],
])('%s is usually written %s', (written, usual) => {
  expect(meanings(written)).toContainEqual(expect.objectContaining({ written, usual }))
})

describe('a sentence', () => {
  it.each(['ねこがとぶ', 'ねことぶ', 'とぶねこ', 'ねこはとぶ', 'ねこかとぶ'])(
    '%s is a cat that flies',
    (text) => {
      expect(figures(text)).toEqual([{ thing: 'ねこ', look: { motion: 'flies' } }])
    },
  )

  it('may change a thing in several ways, one of her own too', () => {
    expect(figures('あかいねこがおどる')).toEqual([
      { thing: 'ねこ', look: { colour: 'red', motion: 'dances' } },
    ])
    expect(figures('おおきいもけもけ')).toEqual([{ thing: 'もけもけ', look: { size: 'big' } }])
  })

  it('with two things is about the first, or about both if と joins them', () => {
    const motions = (text) => figures(text).map(({ thing, look }) => [thing, look.motion])
    expect(motions('ねこがさかなをたべる')).toEqual([
      ['ねこ', 'eats'],
      ['さかな', undefined],
    ])
    expect(motions('ねこといぬがねる')).toEqual([
      ['ねこ', 'sleeps'],
      ['いぬ', 'sleeps'],
    ])
  })

  it('does not cut up a longer word', () => {
    expect(figures('しろくま')).toEqual([{ thing: 'しろくま', look: {} }])
  })
})

it('her own name is herself, though it is a colour too', () => {
  expect(meanings('あおい').map(({ figures }) => figures)).toEqual([[{ thing: 'あおい', look: {} }]])
})

it('other people’s names are not cut into words', () => {
  // Model-written: common given names and family names, many of them with a word or a colour inside.
  const names =
    `あかね あかり あおき あおば しろう くろだ ももか ももこ はなこ はなえ ゆきの ゆきと ひなた ひまり はると そうた みなと
    ゆうと りくと あおと いつき さくらこ かのん ほのか ことね ことは すずか すずね あやの なおと たくみ かいと けんと まこと ともき
    ともみ やまと はやと みずき みつき えま めい つむぎ いちか ひかり かなで やまだ たなか すずき やまもと いのうえ きのした`.split(
      /\s+/,
    )
  expect(names.filter((name) => meanings(name).some(({ parts }) => parts.length > 1))).toEqual([])
})
