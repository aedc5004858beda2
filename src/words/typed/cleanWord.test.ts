import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ALL_KANA, isKana } from '../../kana/chart'
import { romajiOf } from '../../kana/romaji'
import { WORDS } from '../words'
import { cleanWord } from './cleanWord'

const HIRAGANA = ['hiragana'] as const
const KATAKANA = ['hiragana', 'katakana'] as const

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
    ['Yui ちゃん', 'ゆいちゃん'],
    ['obaa-chan', 'おばあちゃん'],
    ['Hana-chan', 'はなちゃん'],
    ['Hana-ちゃん', 'はなちゃん'],
    ['Aya-sensei', 'あやせんせい'],
    ['Kadzuki', 'かづき'],
    ['Inouye', 'いのうえ'],
    ['Kwannon', 'かんのん'],
    ['すゞ', 'すず'],
    ['こゝろ', 'こころ'],
    ['ミスヾ', 'みすず'],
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

  // prettier-ignore
  it.each([
    '１．りんご', '2.りんご', '③りんご', '❸ りんご', '(4) りんご', '（５）りんご', '6) りんご', '7 りんご', '1-2. りんご', 'No.8 りんご',
    'a) りんご', 'iv. りんご', '三．りんご', '●りんご', '〇りんご', '9-りんご', '・りんご', '★りんご', '※りんご', '- [x] りんご', '🍎 りんご', '☑️ りんご',
    '**りんご**', '『りんご』', '“りんご”', 'りんご。', 'りんご！',
  ])('loses the marker or quotes of %s', (typed) => {
    expect(cleanWord(typed, HIRAGANA).kanaForms).toEqual(['りんご'])
  })

  // prettier-ignore
  it.each([
    '電車(でんしゃ)', '電車（デンシャ）', '電車【でんしゃ】', '電車[でんしゃ]', '｜電車《でんしゃ》', '電車「でんしゃ」', '電車＜でんしゃ＞',
    '電車(でんしゃ', '電(でん)車(しゃ)', '電車 でんしゃ', '電車：でんしゃ', 'でんしゃ（電車）', '電車 (densha)', '1. デンシャ densha',
    'でんしゃ - train', 'train=でんしゃ', 'train → でんしゃ', 'Train (でんしゃ)', 'でんしゃtrain', '電車(でんしゃ, train)', 'densha: train',
  ])('finds the word among the glosses of %s', (typed) => {
    expect(cleanWord(typed, HIRAGANA).kanaForms).toEqual(['でんしゃ'])
  })

  it.each([
    ['食(た)べ物(もの)', 'たべもの'],
    ['食べ物(たべもの)', 'たべもの'],
    ['お母(かあ)さん', 'おかあさん'],
    ['お茶（おちゃ）', 'おちゃ'],
    ['山田 花子（やまだ はなこ）', 'やまだはなこ'],
  ])('puts the furigana of %s in place of just the kanji that they read', (typed, text) => {
    expect(cleanWord(typed, HIRAGANA).kanaForms).toEqual([text])
  })

  it.each([
    ['kabuto-mushi', 'かぶとむし かぶとーむし'],
    ['ra-men', 'らーめん らめん'],
    ['koohi-', 'こおひー'],
    ['Ōno', 'おうの おおの'],
    ['Ohno', 'おうの おおの'],
    ['Ryōta', 'りょうた'],
    ['kēki', 'けえき けーき'],
    ['kenichi', 'けにち けんいち'],
    ['Tina', 'ちな てぃな'],
    ['ゆい（いもうと）', 'ゆい いもうと'],
    ['ネコ（ねこ）', 'ねこ'],
  ])('offers for %s the kana forms %s', (typed, kanaForms) => {
    expect(cleanWord(typed, HIRAGANA).kanaForms).toEqual(kanaForms.split(' '))
  })

  // prettier-ignore
  it.each([
    'Emma', 'Olivia', 'Liam', 'Luna', 'Noah', 'Sophia', 'Ethan', 'Cara', 'Harry', 'Annie', 'MAX', 'Zoë', 'Mike', 'Kate-chan', 'bee', 'Tシャツ',
  ])('asks for %s in kana rather than guess', (typed) => {
    expect(cleanWord(typed, HIRAGANA)).toMatchObject({ kanaForms: [], problem: { kind: 'notRomaji' } })
  })

  it('reads back the romaji of every hiragana picture word', () => {
    const refused = WORDS.filter(
      ({ text }) => !/[ァ-ヶ]/.test(text) && cleanWord(romajiOf(text), HIRAGANA).problem,
    )
    expect(refused.map(({ text }) => text)).toEqual([])
  })

  it.each([
    ['花子ちゃん', 'kanji', ['花', '子']],
    ['𠮷田', 'kanji', ['𠮷', '田']],
    ['<b>ゆい', 'noModel', ['<', '>']],
    ['ゞ', 'noModel', ['ゞ']],
    ['赤い くつ', 'kanji', ['赤']],
    ['犬 (dog)', 'kanji', ['犬']],
    ['ヱリ', 'noModel', ['ヱ']],
    ['あ゛', 'noModel', ['゛']],
    ['ゆい🌸', 'noModel', ['🌸']],
    ['3さい', 'noModel', ['3']],
  ])('names what cannot be written in %s', (typed, kind, letters) => {
    expect(cleanWord(typed, HIRAGANA).problem).toEqual({ kind, letters })
  })

  it('allows twelve letters and refuses thirteen, counted as she will write them', () => {
    expect(cleanWord('ｶﾞ'.repeat(12), HIRAGANA).problem).toBeNull()
    expect(cleanWord('あ'.repeat(13), HIRAGANA).problem).toEqual({ kind: 'tooLong', length: 13 })
  })

  it('never passes a letter that has no model, and changes nothing the second time', () => {
    const piece = fc.oneof(
      fc.constantFrom(...ALL_KANA, ...'aknoy -゛ﾟ()花ゞ1.'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    )
    fc.assert(
      fc.property(
        fc.array(piece, { maxLength: 5 }),
        fc.constantFrom(HIRAGANA, KATAKANA),
        (pieces, scripts) => {
          const { text, problem } = cleanWord(pieces.join(''), scripts)
          fc.pre(problem === null)
          expect([...text].every(isKana)).toBe(true)
          expect(cleanWord(text, scripts).text).toBe(text)
        },
      ),
      { seed: 1, numRuns: 500 },
    )
  })
})
