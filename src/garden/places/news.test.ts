import { expect, test } from 'vitest'
import { EVERY_WORD, wordsWritten } from '../testing'
import { latestOf, madeLast, seenAfter, unseenOf } from './news'

const on = (lastOn: string) => ({ firstOn: '2026-04-01', lastOn, spot: null })
const NOON = Date.parse('2026-04-09T03:00Z')
const words = { ねこ: on('2026-04-09'), ふね: on('2026-04-09'), いぬ: on('2026-04-02') }

test('what she made last is her latest word by the clock, or a drawing that she began after it', () => {
  const times = { ねこ: NOON + 9, ふね: NOON }
  expect(madeLast(words, times, [])).toBe('ねこ')
  expect(madeLast(words, times, [{ text: 'もけ', since: NOON + 5 }])).toBe('ねこ')
  expect(madeLast(words, times, [{ text: 'もけ', since: NOON + 10 }])).toBe('もけ')
  expect(madeLast(words, {}, [])).toBe('ふね')
  expect(madeLast({}, {}, [])).toBeUndefined()
})

test('a thing is new until she has seen its page, and not again', () => {
  const latest = latestOf(wordsWritten(['ねこ', 'ふね']), [])
  const seen = seenAfter(latest, [], ['ねこ', 'いす'])
  expect(unseenOf(latest, seen)).toEqual(['ふね'])
  const later = latestOf(wordsWritten(['ねこ', 'ふね', 'いぬ']), [])
  expect(unseenOf(later, seenAfter(later, seen, ['ふね']))).toEqual(['いぬ'])
})

test('however much she writes and sees, the device remembers little', () => {
  const latest = latestOf(wordsWritten(EVERY_WORD), [])
  const seen = seenAfter(latest, [1, 2, 3], EVERY_WORD)
  expect([seen.length, unseenOf(latest, seen)]).toEqual([20, []])
})
