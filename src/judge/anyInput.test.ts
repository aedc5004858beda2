import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded } from '../geometry/chance'
import { ALL_KANA } from '../kana/chart'
import { letterOf } from '../kana/letters'
import { PUNCTUATION } from '../kana/punctuation'
import { coverage } from './trace/coverage'
import { judgeLetter } from './letter/letter'
import { readSquare, UNREAD } from './read/readSquare'
import { scribble } from './testChild'
import { judgeTrace } from './trace/trace'

const RUNS = { seed: 109, numRuns: 400 }

const linesOf = (number: fc.Arbitrary<number>) =>
  fc.array(fc.array(fc.tuple(number, number), { maxLength: 8 }), { maxLength: 6 })
const onBoard = fc.integer({ min: 0, max: 109 })
const ink = fc.oneof(
  linesOf(onBoard),
  linesOf(fc.constantFrom(0, 50)),
  linesOf(fc.double()),
  linesOf(fc.oneof({ arbitrary: onBoard, weight: 20 }, fc.constantFrom(NaN, Infinity, 1e300, -1e12))),
)
const kana = fc.oneof(
  { arbitrary: fc.constantFrom(...ALL_KANA), weight: 9 },
  fc.constantFrom('', 'a', 'ああ', 'constructor'),
)
const index = fc.oneof({ arbitrary: fc.nat(2), weight: 9 }, fc.constantFrom(-1, 0.5, 99, NaN))
const tolerance = fc.constantFrom('wide', 'standard', 'narrow')

function expectShare(value: number): void {
  expect(value).toBeGreaterThanOrEqual(0)
  expect(value).toBeLessThanOrEqual(1)
}

test('whatever she traces gets a diagnosis with finite numbers', () => {
  fc.assert(
    fc.property(kana, index, ink, tolerance, (kana, index, ink, tolerance) => {
      const { verdict, reached, closeness } = judgeTrace(letterOf(kana), index, ink, { tolerance })
      for (const share of [reached, closeness, coverage(letterOf(kana), index, ink)]) expectShare(share)
      if (verdict === 'ok') expect(reached).toBe(1)
    }),
    RUNS,
  )
})

test('whatever she writes gets a diagnosis that does not contradict itself', () => {
  fc.assert(
    fc.property(kana, ink, tolerance, (kana, ink, tolerance) => {
      const diagnosis = judgeLetter(kana, ink, { tolerance })
      expectShare(diagnosis.closeness)
      expect(diagnosis.other).not.toBe(kana)
      if (diagnosis.letter) expect(diagnosis).toMatchObject({ mirrored: false, missing: null, other: null })
    }),
    RUNS,
  )
})

test('whatever she puts in a square is read as one letter or as none, with finite costs', () => {
  fc.assert(
    fc.property(ink, (ink) => {
      const { text, candidates } = readSquare(ink, ['hiragana', 'katakana'])
      expect([...ALL_KANA, ...PUNCTUATION, UNREAD]).toContain(text)
      for (const { cost } of candidates) expect(cost >= 0 && cost < Infinity).toBe(true)
    }),
    { ...RUNS, numRuns: 150 },
  )
})

test('a scribble of 10,000 points is refused, whole or in a thousand pieces', () => {
  const line = scribble(10_000, seeded(1))
  const pieces = Array.from({ length: 1000 }, (_, at) => line.slice(at * 10, at * 10 + 10))
  for (const ink of [[line], pieces]) {
    expect(judgeTrace(letterOf('ぬ'), 1, ink, { tolerance: 'wide' }).verdict).toBe('wrong')
    expect(judgeLetter('ぬ', ink, { tolerance: 'wide' }).letter).toBe(false)
    expect(readSquare(ink, ['hiragana']).text).toBe(UNREAD)
  }
})
