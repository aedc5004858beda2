import { describe, expect, it } from 'vitest'
import { DESCRIBING } from '../words/grammar/describing'
import { verbFormsOf } from '../words/grammar/forms'
import { HERSELF } from '../words/grammar/herself'
import { STAND_IN_NOUNS } from '../words/grammar/smallWords'
import { motionOf, rolesOf, VERB_IDS, VERBS } from '../words/grammar/verbs'
import { spellingOf } from '../words/word'
import { ALL_WORDS, wordOf } from '../words/words'
import { sentenceOf } from './sentenceOf'
import { halfUnderstand, lexiconWith, plainly, slipsOf, understand } from './understand'

const lexicon = lexiconWith(['ゆい', 'もけもけ'], 'あおい')
const meanings = (text) => understand(plainly(text), lexicon)
const figures = (text) => meanings(text)[0]?.figures

it('every word brings its thing, but for those that are she herself', () => {
  const brings = (text) => meanings(spellingOf(text)).some(({ figures }) => figures[0]?.thing === text)
  expect(ALL_WORDS.map(({ text }) => text).filter((text) => !brings(text))).toEqual(['ぼく', 'わたし'])
})

it('every word that changes things changes a cat, before it or after it', () => {
  const plain = lexiconWith([])
  const changes = (text, look) =>
    understand(plainly(text), plain).some(
      ({ figures }) => JSON.stringify(figures) === JSON.stringify([{ thing: 'ねこ', look }]),
    )
  // Every form of a verb that the paper knew before it knew sentences.
  const motions = Object.entries({
    walks: 'あるく あるいた',
    runs: 'はしる はしった',
    flies: 'とぶ とんだ とべ',
    swims: 'およぐ およいだ',
    hops: 'はねる ジャンプ',
    dances: 'おどる おどった ダンス',
    spins: 'まわる くるくる',
    rolls: 'ころがる ころころ',
    sleeps: 'ねる ねた ねむる ねんね',
    sings: 'うたう うたった',
    laughs: 'わらう わらった',
    cries: 'なく ないた',
    fumes: 'おこる おこった',
    eats: 'たべる たべた',
    shines: 'ひかる きらきら',
    hides: 'かくれる かくれた',
  }).flatMap(([motion, forms]) => forms.split(' ').map((text) => ({ text, look: { motion } })))
  expect(
    [...DESCRIBING, ...motions].filter(
      ({ text, look }) =>
        (!wordOf(`${text}ねこ`) && !changes(`${text}ねこ`, look)) || !changes(`ねこが${text}`, look),
    ),
  ).toEqual([])
  expect(new Set(DESCRIBING.map(({ look }) => look)).size).toBeGreaterThanOrEqual(45)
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
    expect(motions('ねこがうみでおよぐ')).toEqual([
      ['ねこ', 'swims'],
      ['うみ', undefined],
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

it('every form of every verb is understood', () => {
  const missed = VERBS.flatMap((verb) =>
    verbFormsOf(verb)
      .filter(({ use }) => use === 'verb')
      .filter(({ text, not }) => {
        const [deed, ...more] = meanings(`ねこが${text}`)[0]?.deeds ?? []
        // Forms such as きた belong to two verbs.
        return !deed?.does || deed.not !== not || more.length > 0
      })
      .map(({ text }) => text),
  )
  // That one is taken for “looks scary”.
  expect(missed).toEqual(['こわそう'])
})

it('a sentence that a lesson builds, with any verb, is understood as it was built', () => {
  for (const does of VERB_IDS) {
    const { what, to } = rolesOf(does)
    const built = sentenceOf({ who: 'さる', does, what: what && 'りんご', to: to && 'ぞう' })
    const motion = what ? undefined : motionOf(does)
    expect(built.deeds, built.usual).toMatchObject([
      {
        who: [{ thing: 'さる', look: motion ? { motion } : {} }],
        does,
        what: what ? [{ thing: 'りんご' }] : [],
        to: to ? [{ thing: 'ぞう' }] : [],
      },
    ])
    expect(meanings(built.usual)[0].deeds).toEqual(built.deeds)
  }
  expect(sentenceOf({ who: HERSELF, does: 'あそぶ', at: 'こうえん' }).usual).toBe('わたしがこうえんであそぶ')
})

it('whatever stands in for a noun has a picture', () => {
  expect(STAND_IN_NOUNS.filter(({ shownAs }) => shownAs !== HERSELF && !wordOf(shownAs))).toEqual([])
})

it('what is denied does not stick', () => {
  expect(['ねこはとばない', 'ねこはあかくない', 'ねこはきれいじゃない'].map(figures)).toEqual(
    Array(3).fill([{ thing: 'ねこ', look: {} }]),
  )
})

it('the usual letter is known for each particle that she wrote by ear', () => {
  expect(meanings('ねこわうみえりんごおはこぶ')[0]).toMatchObject({
    usual: 'ねこはうみへりんごをはこぶ',
    hops: [
      { at: 2, usual: 'は' },
      { at: 5, usual: 'へ' },
      { at: 9, usual: 'を' },
    ],
  })
  expect(meanings('こんにちわ')[0].hops).toEqual([{ at: 4, usual: 'は' }])
  expect(meanings('おにがわらう')[0].hops).toEqual([])
})

it('a girl named もも is herself in a sentence, and can still eat a peach', () => {
  const deedOf = (text) => understand(plainly(text), lexiconWith([], 'もも'))[0].deeds[0]
  for (const text of ['わたしはももです', 'ももがはしる', 'ぼく', 'あたしがねる', 'もも'])
    expect(
      deedOf(text).who.map(({ thing }) => thing),
      text,
    ).toEqual([HERSELF])
  expect(deedOf('ももをたべた')).toMatchObject({
    who: [{ thing: HERSELF }],
    what: [{ thing: 'もも' }],
    isUnnamed: true,
  })
})

describe('one word that the app lacks', () => {
  it.each([
    ['ぽにょがさかなをたべる', 'ぽにょ', 'たべる'],
    ['ねこがぷるるをたべる', 'ぷるる', 'たべる'],
    ['あんぱんまんがとぶ', 'あんぱんまん', 'とぶ'],
    ['ゆうとだいすき', 'ゆうと', 'すき'],
    ['はるかちゃんありがとう', 'はるか', 'ありがとう'],
    ['ゆうとへ。またあそぼうね', 'ゆうと', 'あそぶ'],
    ['あかいぷるる', 'ぷるる', undefined],
    ['わたしはみさきです', 'みさき', undefined],
    ['ねこがさかなをぬすむ', 'ぬすむ', undefined],
  ])('in %s is %s, which she may draw', (text, unknown, does) => {
    expect(meanings(text)).toEqual([])
    const half = halfUnderstand(plainly(text), lexicon)!
    expect([half.unknown, half.deeds[0].does]).toEqual([unknown, does])
    expect(half.figures.map(({ thing }) => thing)).toContain(unknown)
  })

  it('is not looked for where two are lacking', () => {
    expect(halfUnderstand(plainly('ぷるるをぽにょがぬすむ'), lexicon)).toBeUndefined()
  })
})

describe('a slip', () => {
  it.each([
    ['きりそ', 'きりん'],
    ['ひまり', 'ひまわり'],
    ['うささぎ', 'うさぎ'],
    ['とうもころし', 'とうもろこし'],
    ['ねご', 'ねこ'],
    ['ねこがさなかをたべる', 'ねこがさかなをたべる'],
    ['ままありがとつ', 'ままありがとう'],
  ])('in %s is offered as %s, and never taken for it', (text, usual) => {
    expect(meanings(text)).toEqual([])
    expect(slipsOf(plainly(text), lexicon)).toContainEqual(expect.objectContaining({ written: text, usual }))
  })

  it('that leaves out っ offers the leaf, and does not just bring Papa', () => {
    expect(meanings('はぱ').map(({ usual }) => usual)).toEqual(['はっぱ', 'ぱぱ'])
  })
})

it('her own name is herself, though it is a colour too', () => {
  expect(meanings('あおい').map(({ figures }) => figures)).toEqual([[{ thing: 'あおい', look: {} }]])
})
