import { toRomaji } from 'wanakana'
import { describe, expect, test } from 'vitest'
import { PAIR_WORDS, PAIRS } from '../words/pairs'
import { KATAKANA_WORDS, WORDS } from '../words/words'
import { beatAt, beatsOf, SPECIALS } from './beats'
import { toHiragana } from './chart'

const EVERY_WORD = [...new Set([...WORDS, ...KATAKANA_WORDS, ...PAIR_WORDS].map(({ text }) => text))]
const shown = (word: string) => beatsOf(word).map(({ text, specials }) => [text, ...specials].join(':'))

test.each([
  ['ねこ', 'ね こ'],
  ['ねっこ', 'ね っ:stop こ'],
  ['きりん', 'き り ん:n'],
  ['びょういん', 'びょ:mark:glide う:long い ん:n'],
  ['びよういん', 'び:mark よ う:long い ん:n'],
  ['おおかみ', 'お お:long か み'],
  ['とけい', 'と け い:long'],
  ['けいと', 'け い と'],
  ['しまうま', 'し ま う ま'],
  ['こうう', 'こ う:long う'],
  ['ケーキ', 'ケ ー:long キ'],
  ['パイナップル', 'パ:mark イ ナ ッ:stop プ:mark ル'],
  ['ソフィア', 'ソ フィ:glide ア'],
  ['ゆい ちゃん!', 'ゆ い ちゃ:glide ん:n'],
])('%s is %s', (word, beats) => {
  expect(shown(word).join(' ')).toBe(beats)
})

test('っ is a silence, ー is the vowel before it, and both letters of きゃ are in one beat', () => {
  expect(beatsOf('クッキー').map(({ sound }) => sound)).toEqual(['ク', '', 'キ', 'い'])
  expect([0, 1, 2, 3].map((at) => beatAt('きゅうり', at)?.text)).toEqual(['きゅ', 'きゅ', 'う', 'り'])
  expect(beatsOf('')).toEqual([])
})

describe('every word', () => {
  test('is its beats put together, each in its place', () => {
    for (const word of EVERY_WORD) {
      expect(
        beatsOf(word)
          .map(({ text }) => text)
          .join(''),
      ).toBe(word)
      expect(beatsOf(word).filter(({ text, at }) => !word.startsWith(text, at))).toEqual([])
    }
  })

  test('has a beat for each vowel of its romaji, and for each ん, っ and ー', () => {
    // A small vowel takes the place of the one before it, as in ソファ.
    const count = (word: string) =>
      toRomaji(
        toHiragana(word)
          .replace(/[んっー]/g, 'あ')
          .replace(/[ぁぃぅぇぉ]/g, ''),
      ).replace(/[^aiueo]/g, '').length
    expect(EVERY_WORD.filter((word) => beatsOf(word).length !== count(word))).toEqual([])
  })

  test('in hiragana with a long vowel has been checked, since two vowels may only happen to meet', () => {
    const long = WORDS.filter(({ text }) => beatsOf(text).some(({ specials }) => specials.includes('long')))
    expect(long.map(({ text }) => text).join(' ')).toBe(
      'ぞう おおかみ きょうりゅう ひょう ふくろう はくちょう こうもり だちょう ちょうちょ ' +
        'てんとうむし こおろぎ たいよう ちきゅう こおり ぶどう きゅうり とうもろこし せんべい ' +
        'べんとう ぎゅうにゅう かきごおり なっとう とうふ ぎょうざ しいたけ ほうれんそう しょうぼうしゃ ' +
        'きゅうきゅうしゃ ひこうき ふうせん ききゅう がっこう びょういん しんごう こうえん てつぼう ' +
        'とうだい ばあば じいじ おにいちゃん おねえちゃん おとうと いもうと せんせい おうさま ぼうし ' +
        'にんぎょう みずでっぽう とけい ろうそく ほうき ふうりん すいとう れいぞうこ そうじき ' +
        'せんぷうき じょうろ ばんそうこう ほうせき',
    )
  })
})

test('each special beat has pairs that differ only there, and use no beat that comes later', () => {
  expect([...new Set(PAIRS.map(({ special }) => special))]).toEqual(SPECIALS)
  const without = {
    mark: (text) =>
      text
        .normalize('NFD')
        .replace(/[\u3099\u309a]/, '')
        .normalize(),
    n: (text) => text.replace('ん', ''),
    stop: (text) => text.replace('っ', ''),
    long: (text) =>
      beatsOf(text)
        .flatMap((beat) => (beat.specials.includes('long') ? [] : beat.text))
        .join(''),
    glide: (text) => text.replace('ゃ', 'や').replace('ょ', 'よ'),
  }
  for (const { special, words } of PAIRS) {
    expect(words.map(({ text }) => text)).toEqual([without[special](words[1].text), words[1].text])
    const used = beatsOf(words[1].text).flatMap(({ specials }) => specials)
    expect(Math.max(...used.map((each) => SPECIALS.indexOf(each)))).toBe(SPECIALS.indexOf(special))
  }
  expect(new Set(PAIR_WORDS.map(({ text }) => text)).size).toBe(2 * PAIRS.length)
})
