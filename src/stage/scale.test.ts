import { expect, it } from 'vitest'
import { ALL_WORDS, wordOf } from '../words/words'
import { LARGEST_SIDE, scaleOf, shareOfCell, sideOf, zoomFor } from './scale'
import { SCALE_BY_KIND, SCALE_ROWS } from './scaleTable'

const scale = (text: string) => scaleOf(wordOf(text))

it('the table names each word once, and only one with a picture of its own that differs from its kind', () => {
  const rows = SCALE_ROWS.flatMap(([name, texts]) => texts.split(' ').map((text) => ({ name, text })))
  const needless = rows.filter(({ name, text }, at) => {
    const word = wordOf(text)
    const isRepeat = rows.findIndex((row) => row.text === text) < at
    return !word || word.nameFor || isRepeat || SCALE_BY_KIND[word.kind] === name
  })
  expect(needless).toEqual([])
})

it.each([
  'あり ねずみ ねこ いぬ ぱぱ うま ぞう',
  'いちご りんご すいか',
  'めだか きんぎょ さかな いるか くじら',
  'じてんしゃ くるま バス ビル',
  'ありさん わんわん ぞうさん',
])('each is larger than the last, in a row too: %s', (texts) => {
  const shares = texts.split(' ').map((text) => shareOfCell(scale(text)))
  expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b))
})

it('every word is plainly bigger when big and smaller when small, and never too large for a page', () => {
  const unchanged = ALL_WORDS.filter((word) => {
    const usual = scaleOf(word)
    return sideOf(usual, { size: 'big' }) < 1.5 * usual || sideOf(usual, { size: 'small' }) > 0.7 * usual
  })
  expect(unchanged).toEqual([])
  expect(sideOf(scale('ぞう'), { size: 'big', shape: 'long', count: 9 })).toBe(LARGEST_SIDE)
})

it('an ant alone on the stage is smaller than a dog alone, and still worth writing', () => {
  const [ant, dog] = ['あり', 'いぬ'].map((text) => scale(text) * zoomFor([scale(text)]))
  expect(ant).toBeGreaterThan(0.5)
  expect(ant).toBeLessThan(0.8 * dog)
})
