import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { isKana } from '../../kana/chart'
import { cleanList, type WordRole } from './cleanList'
import { NO_CHANGES, withRole, withTick, type TableChanges } from './listTable'

const HIRAGANA = ['hiragana'] as const
/** What is refused is marked with a !. */
const texts = (typed: string, changes?: TableChanges<WordRole>) =>
  cleanList(typed, HIRAGANA, changes)
    .words.map((word) => (word.problem ? `!${word.typed}` : word.text))
    .join(' ')

describe('a typed list', () => {
  it.each([
    '\n',
    '\r\n',
    '\r',
    ',',
    ', ',
    '，',
    '、',
    '､',
    ';',
    '\t',
    '\u2028',
    '/',
    '／',
    ' | ',
    '。',
    ' ●',
  ])('is split at %j', (separator) =>
    expect(texts(['ねこ', 'いぬ', 'さる'].join(separator))).toBe('ねこ いぬ さる'),
  )

  it.each([
    ['blank lines and repeats', '\nねこ\n\n\u3000\nネコ,,neko、いぬ\n', 'ねこ いぬ'],
    ['a word with a problem', 'ねこ\n犬\nさる', 'ねこ !犬 さる'],
    ['a word with a problem, in a line', 'ねこ、いぬ\nさる、犬', 'ねこ いぬ さる !犬'],
    ['markers', '１．りんご\n2.みかん\n③もも\n●なし', 'りんご みかん もも なし'],
    ['markers along a line', '①りんご②みかん 3.もも', 'りんご みかん もも'],
    ['quoted words', '「ねこ」「いぬ」', 'ねこ いぬ'],
    ['commas in brackets', '猫(ねこ, cat)、犬（いぬ、dog）', 'ねこ いぬ'],
    ['a quotation mark left open', '"ねこ\nいぬ\nさる', 'ねこ いぬ さる'],
    [
      'more spaced words than could be one',
      'りんご みかん もも ぶどう いちご',
      'りんご みかん もも ぶどう いちご',
    ],
    ['kana and romaji', 'ばあば, taiyaki', 'ばあば たいやき'],
    ['a meaning and romaji', 'Bee, はち, hachi', 'はち'],
    ['romaji among kana and a foreign name', 'Jiji, Lucy, ねえね', 'じじ !Lucy ねえね'],
    ['romaji among kana, between tabs', 'Jiji\tPochi\tねえね', 'じじ ぽち ねえね'],
    [
      'romaji among kana, on like lines',
      'Jiji, Pochi, ねえね\nBaba, Tama, にいに',
      'じじ ぽち ねえね ばば たま にいに',
    ],
    ['labels over its groups', '【むし】\nはち\nてんき：\nあめ', 'はち あめ'],
    [
      'labels before its groups',
      'むし：はち、あり\nてんき：あめ、ユキ\nいろ：あか',
      'はち あり あめ ゆき あか',
    ],
    ['labels along a line', 'うち: じいじ, ばあば, むし: hachi, ari', 'じいじ ばあば はち あり'],
    ['a label before kanji', 'むし：蜂、蟻', '!蜂 !蟻'],
    ['glosses after colons', 'はち: bee, あり：蟻、うし：もー、ねこ：にゃー', 'はち あり うし ねこ'],
    ['a rule and a number', 'ねこ\n-----\n123', 'ねこ !123'],
    ['a heading that is wanted as a word', 'ねこ\nなまえ\nいぬ', 'ねこ なまえ いぬ'],
    ['markup', '<b>ゆい</b>', '!<b>ゆい</b>'],
  ])('with %s', (_, typed, words) => expect(texts(typed)).toBe(words))
})

describe('a table of words', () => {
  it.each([
    ['from a spreadsheet', 'English\tHiragana\tRomaji\nBee\tはち\thachi\nRain\tあめ\tame'],
    ['with no header', 'はち,wasp\nあめ,pluie'],
    ['whose meanings look like romaji', 'はち,ape\nあめ,ujan'],
    ['with a title', '4月のことば,,\n\n番号,漢字,読み方\n1,蜂,はち\n2,雨,あめ'],
    ['with quoted cells', '"a ""busy"" one, that stings",はち\n"it falls\nfrom clouds",あめ'],
    ['with semicolons, and headings in French', 'sep=;\nMot;Lecture\nabeille;はち\npluie;あめ'],
    ['in Markdown', '| English | かな |\n|---|:--:|\n| bee | はち |\n| rain | あめ |'],
    ['with kanji for glosses', '蜂\tはち\n雨\tあめ'],
    ['with meanings in kana', 'ことば,なかま\nはち,むし\nあめ,てんき'],
    ['with no kana', 'wasp,hachi\ndrizzle,ame'],
    ['with furigana missing', 'Word\tReading\tRomaji\nハチ\t\t\n雨\t\tame'],
    ['pasted twice', 'ことば\tいみ\nはち\tbee\nことば\tいみ\nあめ\train'],
    ['with romaji that hides nothing new', 'はち\thachi\nあめ\tame'],
    ['with notes in its headings', 'Word [Required],Kind [Required]\nはち,むし\nあめ,てんき'],
    ['with dates and a kind', '5日\tしぜん\tはち\n9日\tしぜん\tあめ'],
    ['with readings on rows of their own', '1\tはち\n\t蜂\n2\tあめ\n\t雨'],
    ['of one column', 'ことば\nはち\nあめ'],
  ])('gives only its words, %s', (_, typed) => expect(texts(typed)).toBe('はち あめ'))

  it('says what it left out', () => {
    expect(cleanList('English\tかな\n1. Bee\tはち（蜂）', HIRAGANA).leftOut).toEqual([
      'English',
      'かな',
      '1. Bee',
      '蜂',
    ])
  })

  it.each([
    ['ねこ,cat\nなまえ,name\nいぬ,dog', 'ねこ なまえ いぬ'],
    ['父,ちち\n母,はは', 'ちち はは'],
  ])('takes a heading among like rows for a word: %j', (typed, words) => expect(texts(typed)).toBe(words))

  it('points out a column of words that it does not use, and takes the columns and rows that it is told to', () => {
    const typed = 'ことば\tはんたい\tEnglish\nうえ\tした\tup\nまえ\tうしろ\tfront'
    const { shape, columns, rows } = cleanList(typed, HIRAGANA).table
    expect(columns.map(({ role, overlooked }) => [role, overlooked])).toEqual([
      ['word', false],
      ['unused', true],
      ['unused', false],
    ])
    const both = withRole<WordRole>(NO_CHANGES, shape, 1, 'word')
    const second = withRole(both, shape, 0, 'unused')
    const ticked = rows.slice(0, 2).reduce(withTick, second)
    expect([both, second, ticked].map((changes) => texts(typed, changes))).toEqual([
      'うえ した まえ うしろ',
      'した うしろ',
      'はんたい うしろ',
    ])
  })

  it('has no words if it is only a header', () => expect(texts('English,Hiragana,Romaji')).toBe(''))

  it('asks for the furigana of a row that has none', () =>
    expect(texts('蜂\tはち\tbee\n犬\t\tdog')).toBe('はち !犬'))

  it('takes every cell of a grid of words', () =>
    expect(texts('ねこ\tいぬ\nさる\tうし')).toBe('ねこ いぬ さる うし'))
})

it('reads the start of a whole book, and hands back the rest from the start of a line', () => {
  const { words, unread } = cleanList(`${'ねこ,cat\n'.repeat(20_000)}いぬ,dog`, HIRAGANA)
  expect(words.map(({ text }) => text)).toEqual(['ねこ'])
  expect(unread).toMatch(/^ねこ,cat\n[^]*いぬ,dog$/)
})

it('offers nothing but kana, whatever is pasted', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'ねこコー花(（）)「」",、\t\n 1.①-:/aknoō', 'かな'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  )
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      for (const { kanaForms, problem } of cleanList(pieces.join(''), HIRAGANA).words) {
        expect(kanaForms.length > 0).toBe(problem === null)
        expect([...kanaForms.join('')].filter((letter) => !isKana(letter))).toEqual([])
      }
    }),
    { seed: 1, numRuns: 1000 },
  )
})
