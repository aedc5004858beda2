import { describe, expect, it } from 'vitest'
import { isKana, lettersOf, scriptOf } from '../kana/chart'
import { CARD_PHRASES } from './phrases'
import { MAX_WORD_LETTERS } from './typed/cleanWord'
import { OTHER_NAMES } from './tables/otherNames'
import { spellingOf, type Word } from './word'
import { ALL_WORDS, KATAKANA_WORDS, spokenFact, wordOf, WORDS } from './words'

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
    expect(
      textsOf(WORDS.filter(({ fact }) => [...(fact ?? '')].some((kana) => scriptOf(kana) === 'katakana'))),
    ).toEqual([])
  })

  it('give speech a fact in which only the particles are は', () => {
    expect(spokenFact('しろくまの はだは くろいんだよ')).toBe('しろくまの ハだは くろいんだよ')
  })

  it('say which way every vehicle faces, so that none drives backwards', () => {
    expect(textsOf(ALL_WORDS.filter(({ kind, faces }) => kind === 'vehicle' && faces === 'front'))).toEqual(
      [],
    )
  })

  it('do not include a name, whatever the name', () => {
    expect(['ゆい', 'constructor', ''].map(wordOf)).toEqual([undefined, undefined, undefined])
  })
})

describe('what comes alive on the magic paper', () => {
  const pictured = ALL_WORDS.filter(({ nameFor }) => !nameFor)
  const meaningsOf = (spelling: string) => ALL_WORDS.filter(({ text }) => spellingOf(text) === spelling)

  it('is at least 600 different things, under texts that are each listed once', () => {
    expect(new Set(ALL_WORDS.map(({ picture }) => picture)).size).toBeGreaterThanOrEqual(600)
    expect(textsOf(ALL_WORDS.filter((word) => wordOf(word.text) !== word))).toEqual([])
  })

  it('can all be written in one row of squares', () => {
    const spellings = textsOf(ALL_WORDS).map(spellingOf)
    expect(spellings.filter((text) => ![...text].every(isKana) || text.length > MAX_WORD_LETTERS)).toEqual([])
  })

  it('is spelt without a digit only where that marks a second meaning', () => {
    expect(['あめ2', '10', '7', 'ねこが2'].map(spellingOf)).toEqual(['あめ', '10', '7', 'ねこが2'])
    expect(textsOf(ALL_WORDS).filter((text) => /\d/.test(spellingOf(text)))).toEqual([])
  })

  it('has what a three-year-old tries first', () => {
    const tried =
      'あひる たぬき うどん おかあさん おとうさん まま ぱぱ ばあば じいじ せんせい おすし おいも わんわん ぶうぶう ぞうさん うんち'
    expect(tried.split(' ').filter((text) => !wordOf(text))).toEqual([])
  })

  it('gives a second meaning a picture that the first has not', () => {
    const seconds = textsOf(ALL_WORDS)
      .filter((text) => text !== spellingOf(text))
      .map(spellingOf)
    expect(seconds).toEqual(expect.arrayContaining(['あめ', 'はな', 'はし', 'かみ', 'くも', 'たこ', 'かき']))
    expect(
      seconds.filter((text) => new Set(meaningsOf(text).map(({ picture }) => picture)).size < 2),
    ).toEqual([])
  })

  it('has other names only for words that exist, and lists a shared picture as another name', () => {
    expect(OTHER_NAMES.filter(([text]) => !textsOf(pictured).includes(text))).toEqual([])
    expect(wordOf('わんわん')).toMatchObject({
      nameFor: 'いぬ',
      picture: wordOf('いぬ')?.picture,
      faces: 'left',
    })
    const sharing = pictured.filter(
      (word) => pictured.find(({ picture }) => picture === word.picture) !== word,
    )
    // Lessons set both ふく and シャツ.
    expect(textsOf(sharing)).toEqual(['シャツ'])
  })
})

describe('a card’s phrases', () => {
  it('can all be written in hiragana', () => {
    expect(CARD_PHRASES.filter(({ text }) => !/^[ぁ-ん]{1,12}$/.test(text))).toEqual([])
  })
})
