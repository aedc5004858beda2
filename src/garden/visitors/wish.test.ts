import { expect, test } from 'vitest'
import { seeded } from '../../geometry/chance'
import { answers, riddleOf } from '../../words/riddles'
import { WORDS, wordOf } from '../../words/words'
import { newChild } from '../../learning/child'
import { addDays } from '../../learning/day'
import { nextWords } from '../../learning/nextWords'
import { openedFor } from '../places/openings'
import { isDue, recordWord } from '../../learning/progress'
import { doLesson, doLessons, FIRST_DAY } from '../../learning/testing'
import { withWish } from './wish'
import { WISHES } from './wishes'

const { child, nextDay } = doLessons(newChild('a'), 14)
const visited = withWish(child, nextDay, seeded(1))

test('every visitor and every wish is a hiragana picture word', () => {
  const texts = Object.entries(WISHES).flatMap(([visitor, words]) => [visitor, ...words.split(' ')])
  expect(texts.filter((text) => !WORDS.includes(wordOf(text)!))).toEqual([])
})

test('the visitor stays all day, and writing the word grants the wish', () => {
  expect(withWish(visited, nextDay, seeded(2))).toBe(visited)
  expect(recordWord(visited, 'ゆい', nextDay).wish!.granted).toBe(false)
  expect(recordWord(visited, visited.wish!.word, nextDay).wish!.granted).toBe(true)
})

test.each([1, 21, -300])('%i days on, someone else comes with another wish', (days) => {
  const { wish } = withWish(visited, addDays(nextDay, days), seeded(1))
  expect(wish).toMatchObject({ day: addDays(nextDay, days), granted: false })
  expect(wish!.visitor).not.toBe(visited.wish!.visitor)
  expect(wish!.word).not.toBe(visited.wish!.word)
})

test('over a month of granted wishes, nearly all are for something new and have a letter that is due', () => {
  let she = newChild('a')
  const wishes = Array.from({ length: 30 }, (_, index) => {
    const today = addDays(FIRST_DAY, index)
    she = withWish(she, today, seeded(index))
    const { word, riddle } = she.wish!
    const seen = {
      riddle,
      isNew: !she.words[word],
      hasDue: [...word].some((kana) => isDue(she, kana, today)),
    }
    she = recordWord(doLesson(she, today).child, word, today)
    return seen
  }).filter(({ riddle }) => !riddle)
  expect(wishes.filter(({ isNew }) => isNew).length / wishes.length).toBeGreaterThanOrEqual(0.8)
  expect(wishes.filter(({ hasDue }) => hasDue).length / wishes.length).toBeGreaterThanOrEqual(0.9)
})

test('the silhouettes are words that she has not written, of letters that she has met', () => {
  const texts = nextWords(visited, 3).map(({ text }) => text)
  expect(texts).toHaveLength(3)
  expect(texts.filter((text) => child.words[text] || text === visited.wish!.word)).toEqual([])
  expect([...texts.join('')].filter((kana) => !child.letters[kana])).toEqual([])
})

test('the rabbit and the carrot open their reaction only together', () => {
  const rabbit = recordWord(newChild('a'), 'うさぎ', FIRST_DAY)
  expect(openedFor(rabbit)).toEqual(openedFor(newChild('a')))
  expect(openedFor(recordWord(rabbit, 'にんじん', FIRST_DAY))).toContain('reaction:うさぎ eats にんじん')
})

test('on some days the visitor asks a riddle that she has the letters to answer, never twice running', () => {
  let she = child
  const riddles = Array.from(
    { length: 40 },
    (_, day) => (she = withWish(she, addDays(nextDay, day), seeded(day))).wish!,
  )
  const asked = riddles.filter(({ riddle }) => riddle)
  expect(asked.length).toBeGreaterThanOrEqual(5)
  expect(asked.length).toBeLessThanOrEqual(16)
  expect(riddles.filter(({ riddle }, day) => riddle && riddles[day + 1]?.riddle)).toEqual([])
  for (const { riddle, word } of asked) {
    expect(answers(riddleOf(riddle)!, word)).toBe(true)
    expect([...word].filter((kana) => !child.letters[kana])).toEqual([])
  }
})
