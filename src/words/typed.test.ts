import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ALL_KANA, isKana } from '../kana/chart'
import { cleanList, cleanWord } from './typed'

const HIRAGANA = { katakana: false }
const KATAKANA = { katakana: true }
const texts = (typed: string) => cleanList(typed, HIRAGANA).map((word) => word.text)

describe('a name or word as a grown-up types it', () => {
  it.each([
    ['ユイ', 'ゆい'],
    ['ｶﾞｯｺｳ', 'がっこう'],
    ['ﾊﾟﾊﾟ', 'ぱぱ'],
    ['か\u3099く', 'がく'],
    ['は゜は゜', 'ぱぱ'],
    ['し゛いし ゛', 'じいじ'],
    ['かﾞく', 'がく'],
    ['\u3000やまだ\u3000はな\u00a0', 'やまだはな'],
    ['メアリー・スミス', 'めありーすみす'],
    ['\ufeffゆ\u200bい', 'ゆい'],
    ['"ゆい"', 'ゆい'],
    ['ゆい\u0000', 'ゆい'],
    ['「ゆい」', 'ゆい'],
    ['- ゆい', 'ゆい'],
    ['12. ゆい', 'ゆい'],
    ['エヴァ', 'えヴぁ'],
    ['えう゛ぁ', 'えヴぁ'],
    ['Sakura', 'さくら'],
    ['SAKURA', 'さくら'],
    ['ｓａｋｕｒａ', 'さくら'],
    ['Yūko', 'ゆうこ'],
    ['Yu\u0304ko', 'ゆうこ'],
    ['TARÔ', 'たろう'],
    ['Satoh', 'さとう'],
    ["Ken'ichi", 'けんいち'],
    ['Ken’ichi', 'けんいち'],
    ['Ken-ichi', 'けんいち'],
    ['ken ichi', 'けんいち'],
    ['kenn', 'けん'],
    ['Kanna', 'かんな'],
    ['Jumpei', 'じゅんぺい'],
    ['matcha', 'まっちゃ'],
    ['ra-men', 'らーめん'],
    ['Luna', 'るな'],
    ['yuiちゃん', 'ゆいちゃん'],
  ])('%s becomes %s', (typed, text) => {
    expect(cleanWord(typed, HIRAGANA)).toMatchObject({ text, problem: null })
  })

  it.each([...'-‐‑‒–—―−－ｰ─〜～~'])('takes %s for ー', (dash) => {
    expect(cleanWord(`け${dash}き`, HIRAGANA)).toMatchObject({ text: 'けーき', problem: null })
  })

  it('keeps katakana for a child who has it on, and still spells romaji in hiragana', () => {
    expect(['ｹｰｷ', 'ママ', 'MAMA'].map((typed) => cleanWord(typed, KATAKANA).text)).toEqual([
      'ケーキ',
      'ママ',
      'まま',
    ])
  })

  it('says when the result came from romaji, which hides long vowels and ん', () => {
    expect(cleanWord('yuko', HIRAGANA)).toMatchObject({ text: 'ゆこ', fromRomaji: true })
    expect(cleanWord('kenichi', HIRAGANA)).toMatchObject({ text: 'けにち', fromRomaji: true })
    expect(cleanWord('ゆうこ', HIRAGANA).fromRomaji).toBe(false)
  })

  it('says when spaces were closed up, but not for those around a word', () => {
    expect(cleanWord('りんご みかん', HIRAGANA).joined).toBe(true)
    expect(cleanWord('\u3000は゛ら ', HIRAGANA).joined).toBe(false)
  })

  it.each([
    ['花子ちゃん', 'kanji', ['花', '子']],
    ['𠮷田', 'kanji', ['𠮷', '田']],
    ['<b>ゆい', 'noModel', ['<', 'b', '>']],
    ['みすゞ', 'noModel', ['ゞ']],
    ['ヱリ', 'noModel', ['ヱ']],
    ['あ゛', 'noModel', ['゛']],
    ['ゆい🌸', 'noModel', ['🌸']],
    ['3さい', 'noModel', ['3']],
    ['MAX', 'noModel', ['X']],
    ['Zoë', 'noModel', ['ë']],
  ])('names what cannot be written in %s', (typed, kind, letters) => {
    expect(cleanWord(typed, HIRAGANA).problem).toEqual({ kind, letters })
  })

  it('allows twelve letters and refuses thirteen, counted as she will write them', () => {
    expect(cleanWord('ｶﾞ'.repeat(12), HIRAGANA).problem).toBeNull()
    expect(cleanWord('あ'.repeat(13), HIRAGANA).problem).toEqual({ kind: 'tooLong', length: 13 })
  })

  it('never passes a letter that has no model, and changes nothing the second time', () => {
    const piece = fc.oneof(
      fc.constantFrom(...ALL_KANA, ...'aknoy -゛ﾟ'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    )
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 5 }), fc.boolean(), (pieces, katakana) => {
        const { text, problem } = cleanWord(pieces.join(''), { katakana })
        fc.pre(problem === null)
        expect([...text].every(isKana)).toBe(true)
        expect(cleanWord(text, { katakana }).text).toBe(text)
      }),
      { seed: 1, numRuns: 500 },
    )
  })
})

describe('a pasted list', () => {
  it.each(['\n', '\r\n', '\r', ',', ', ', '，', '、', '､', ';', '\t', '\u2028'])(
    'is split at %j',
    (separator) => {
      expect(texts(['ねこ', 'いぬ', 'さる'].join(separator))).toEqual(['ねこ', 'いぬ', 'さる'])
    },
  )

  it('loses its blank lines and its repeats, however they were spelt', () => {
    expect(texts('\nねこ\n\n\u3000\nネコ,,neko、いぬ\n')).toEqual(['ねこ', 'いぬ'])
  })

  it('keeps the good words beside one that has a problem', () => {
    expect(cleanList('ねこ\n犬\nさる', HIRAGANA).map((word) => word.problem?.kind)).toEqual([
      undefined,
      'kanji',
      undefined,
    ])
  })
})
