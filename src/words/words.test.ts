import { describe, expect, it } from 'vitest'
import { ALL_KANA, isKana, lettersOf, scriptOf } from '../kana/chart'
import { cueOf } from '../kana/cues'
import { CARD_PHRASES } from './phrases'
import { MAX_WORD_LETTERS } from './typed/cleanWord'
import type { Word } from './word'
import { KATAKANA_WORDS, spokenFact, wordOf, WORDS } from './words'

const EVERY_WORD = [...WORDS, ...KATAKANA_WORDS]
const LONGEST_FACT = 36

const textsOf = (words: readonly Word[]) => words.map((word) => word.text)
const wordsThat = (isFaulty: (word: Word) => boolean) => textsOf(EVERY_WORD.filter(isFaulty))
const lettersMissingFrom = (words: readonly Word[], letters: string[]) =>
  letters.filter((letter) => !words.some((word) => word.text.includes(letter))).join('')
const madeOf = (letters: string) =>
  textsOf(WORDS).filter((text) => [...text].every((kana) => letters.includes(kana)))

describe('the words', () => {
  it('number at least 200 in hiragana and 50 in katakana, each listed once', () => {
    expect(WORDS.length).toBeGreaterThanOrEqual(200)
    expect(KATAKANA_WORDS.length).toBeGreaterThanOrEqual(50)
    expect(wordsThat((word) => wordOf(word.text) !== word)).toEqual([])
  })

  it('can all be written on the board, each in one script', () => {
    expect(wordsThat(({ text }) => ![...text].every(isKana) || text.length > MAX_WORD_LETTERS)).toEqual([])
    expect(textsOf(WORDS).filter((text) => !/^[ぁ-ん]+$/.test(text))).toEqual([])
    expect(textsOf(KATAKANA_WORDS).filter((text) => !/^[ァ-ンー]+$/.test(text))).toEqual([])
  })

  it('use every hiragana but those that a small child’s words lack', () => {
    expect(lettersMissingFrom(WORDS, lettersOf('hiragana'))).toBe('ぢぁぃぅぇぉー')
  })

  it('use all 46 katakana but ヲ', () => {
    expect(lettersMissingFrom(KATAKANA_WORDS, lettersOf('katakana').slice(0, 46))).toBe('ヲ')
  })

  it('give her something to make from her first five letters, and more with each five after', () => {
    expect(madeOf('しつくのて')).toEqual(expect.arrayContaining(['くつ', 'つくし', 'くし', 'つの', 'て']))
    const groups = ['しつくのて', 'ひろこへう', 'そいとらん', 'よけりえめ', 'るちわみす']
    const counts = groups.map((_, index) => madeOf(groups.slice(0, index + 1).join('')).length)
    counts.slice(1).forEach((count, index) => expect(count).toBeGreaterThanOrEqual(counts[index]! + 3))
  })

  it('each have a picture that no other word of the script has', () => {
    for (const words of [WORDS, KATAKANA_WORDS]) {
      expect(new Set(words.map((word) => word.picture)).size).toBe(words.length)
    }
  })

  it('have a fact, if any, that is short and in kana, with spaces between its phrases', () => {
    expect(wordsThat(({ fact }) => !!fact && !/^[ぁ-んァ-ンー]+( [ぁ-んァ-ンー]+)+$/.test(fact))).toEqual([])
    expect(wordsThat(({ fact = '' }) => fact.length > LONGEST_FACT)).toEqual([])
    expect(textsOf(WORDS.filter(({ fact }) => fact && scriptOf(fact) === 'katakana'))).toEqual([])
  })

  it('give speech a fact in which only the particles are は', () => {
    expect(spokenFact('しろくまの はだは くろいんだよ')).toBe('しろくまの ハだは くろいんだよ')
  })

  it('say which way every vehicle faces, so that none drives backwards', () => {
    expect(wordsThat(({ kind, faces }) => kind === 'vehicle' && faces === 'front')).toEqual([])
  })

  it('do not include a name, whatever the name', () => {
    expect(['ゆい', 'constructor', ''].map(wordOf)).toEqual([undefined, undefined, undefined])
  })
})

describe('a card’s phrases', () => {
  it('can all be written in hiragana', () => {
    expect(CARD_PHRASES.filter(({ text }) => !/^[ぁ-ん]{1,12}$/.test(text))).toEqual([])
  })
})

describe('a letter’s cue', () => {
  it.each([
    ['お', 'おにぎりの お', 'おにぎりの、オ'],
    ['を', 'くっつきの を', 'くっつきの、オ'],
    ['は', 'はさみの は', 'ハサミの、ハ'],
    ['ぢ', 'ちに てんてんの ぢ', 'チに、点々の、ヂ'],
    ['っ', 'ちいさい つ', '小さい、ツ'],
    ['ー', 'のばす ぼう', '伸ばす棒'],
  ])('for %s is %s', (kana, text, spoken) => {
    expect(cueOf(kana)).toMatchObject({ text, spoken })
  })

  it('sounds different for any two letters of a script', () => {
    for (const letters of [lettersOf('hiragana'), lettersOf('katakana')]) {
      expect(new Set(letters.map((kana) => cueOf(kana).spoken)).size).toBe(letters.length)
    }
  })

  it('has the letter in its word, whenever it has a picture', () => {
    const pictured = ALL_KANA.filter((kana) => cueOf(kana).picture !== null)
    expect(pictured.filter((kana) => !cueOf(kana).text.slice(0, -'の あ'.length).includes(kana))).toEqual([])
  })

  it('is built from てんてん only for the letters that sound like another', () => {
    expect(ALL_KANA.filter((kana) => cueOf(kana).text.includes('てんてん')).join('')).toBe('ぢづヂヅヴ')
  })
})
