import { expect, it } from 'vitest'
import { answers, isPlainAnswer, riddleOf, RIDDLES } from './riddles'
import { ALL_WORDS, wordOf } from './words'

const FEWEST_ANSWERS = 12

it.each(RIDDLES)('$text names only words that exist, and has many different answers', (riddle) => {
  const named = [riddle.words, riddle.also, riddle.but].flatMap((list) => list?.split(' ') ?? [])
  expect(named.filter((text) => !wordOf(text))).toEqual([])
  const right = ALL_WORDS.filter(({ text }) => answers(riddle, text))
  expect(new Set(right.map(({ picture }) => picture)).size).toBeGreaterThanOrEqual(FEWEST_ANSWERS)
  expect(right.length).toBeLessThan(ALL_WORDS.length / 2)
})

it('takes another name for a right answer, but not another meaning', () => {
  const round = riddleOf('round')!
  expect(['おつきさま', 'あめ2', 'あめ'].map((text) => answers(round, text))).toEqual([true, true, false])
})

// prettier-ignore
const VERDICTS: Record<string, readonly [fair: string, unfair: string]> = {
  'red-food': ['りんご にく まぐろ えび ハム あめ2', 'バナナ ポスト ごはん きんぎょ'],
  'yellow-food': ['バナナ はちみつ カレー くり', 'いちご ひよこ のり'],
  'green-food': ['きゅうり ぶどう えだまめ のり', 'かえる にんじん チョコ'],
  food: ['さかな おさかな えび かに たこ きのこ たけのこ みず ケーキ', 'ねこ きんぎょ いるか くつ どんぐり'],
  animal: ['ねこ ペンギン いるか ひよこ かたつむり', 'おしり さんご くるま まま'],
  flying: ['とり はち むし サンタ ふうせん ロケット こうもり', 'だちょう ペンギン ひよこ ぴよぴよ ロープウェイ みみず'],
  swimming: ['さかな ペンギン かえる いぬ くらげ', 'さんご かき2 ひとで ふね ねこ'],
  vehicle: ['バス ふね ききゅう うま そり ロープウェイ', 'こいのぼり たこ2 かみひこうき ふうせん えき'],
  bug: ['あり ちょうちょ くも2 だんごむし', 'ばいきん くも ねずみ'],
  cold: ['ゆき アイス あめ かぜ むぎちゃ', 'ひ おでん たいよう おふろ'],
  round: ['ボール たまご もち め ゆびわ おにぎり', 'しかく さんかく みかづき バナナ ほん'],
  clothes: ['くつ めがね メダル とけい', 'いす りんご たんす'],
}

it.each(RIDDLES)('$text takes what a parent would take, and no more', (riddle) => {
  const [fair, unfair] = VERDICTS[riddle.id]!.map((list) => list.split(' '))
  expect(unfair!.filter((text) => !wordOf(text))).toEqual([])
  expect(fair!.filter((text) => !answers(riddle, text))).toEqual([])
  expect(unfair!.filter((text) => answers(riddle, text))).toEqual([])
})

it('takes what she has made so, but not a red shoe for a red food', () => {
  expect(answers(riddleOf('flying')!, 'だちょう', { motion: 'flies' })).toBe(true)
  expect(answers(riddleOf('flying')!, 'だちょう', { motion: 'runs' })).toBe(false)
  const red = ['バナナ', 'さかな', 'くつ'].map((text) =>
    answers(riddleOf('red-food')!, text, { colour: 'red' }),
  )
  expect(red).toEqual([true, true, false])
})

it('never hints at an answer that is only just fair', () => {
  expect(['いぬ', 'さかな'].map((text) => isPlainAnswer(riddleOf('swimming')!, text))).toEqual([false, true])
})
