import { describe, expect, test } from 'vitest'
import { familiarityOf } from '../../words/familiarity'
import { WORDS, wordOf } from '../../words/words'
import { newChild, type Child } from '../child'
import { addDays } from '../day'
import { recordWord } from '../progress'
import { doLesson, doLessons, FIRST_DAY, FIRST_TASKS, contextOn, pupilWho } from '../testing'
import { wordOfLesson } from './lessonWords'
import { openLesson, planLesson } from './planLesson'
import { runLesson } from './runLesson'
import { reduceLesson, wordsToChoose, type LessonState } from './reduceLesson'
import { favouriteThemes, scarcestThemes, themeOf } from './tastes'

const beginner = newChild('a')
const fortnight = doLessons(beginner, 14)
const offerFor = (child: Child, seed = 1) =>
  planLesson(child, contextOn(fortnight.nextDay, seed)).offer?.words ?? []
const having = (child: Child, texts: readonly string[]): Child =>
  texts.reduce((she, text, at) => recordWord(she, text, addDays(FIRST_DAY, at)), child)

describe('what she is offered', () => {
  test('is three pictures that she has not had, and none from the day before', () => {
    fortnight.plans.forEach(({ words, activities }, at) => {
      if (activities.at(-1).kind === 'sentence') return
      const before = fortnight.plans.slice(0, at)
      const stale = [...before.map(({ word }) => word), ...(before[at - 1]?.words ?? [])]
      expect(new Set(words.map((text) => wordOf(text)!.picture)).size).toBe(3)
      expect(words.filter((text) => stale.includes(text))).toEqual([])
    })
  })

  test("is at first a two-year-old's words of three kinds, each with at most two letters to trace", () => {
    const words = offerFor(beginner)
    expect(words.map(familiarityOf)).toEqual(['two', 'two', 'two'])
    expect(new Set(words.map(themeOf)).size).toBe(3)
    for (const text of words) expect(new Set(text.replace(/[しつ]/g, '')).size).toBeLessThanOrEqual(2)
  })

  test.each([
    ['bugs', ['あり', 'むし']],
    ['vehicles', ['くるま', 'でんしゃ']],
    ['toys', ['つみき', 'たいこ']],
  ])('always has one of the %s once she has written %j', (theme, texts) => {
    const child = having({ ...fortnight.child, words: {}, lesson: null }, texts)
    for (const seed of [1, 2, 3]) expect(offerFor(child, seed).map(themeOf)).toContain(theme)
  })

  test('is made up with the words from longest ago when only one is new', () => {
    const [left, ...rest] = WORDS.map(({ text }) => text).filter(({ length }) => length < 5)
    const words = offerFor(
      having(beginner, [...rest, ...WORDS.map(({ text }) => text).filter(({ length }) => length >= 5)]),
    )
    expect([...words].sort()).toEqual([left, rest[0], rest[1]].sort())
  })

  test('is nothing when the word is her name', () => {
    const lesson = planLesson(newChild('a', { kanaName: 'つつ' }), contextOn(FIRST_DAY))
    expect([wordOfLesson(lesson), lesson.offer]).toEqual(['つつ', undefined])
  })
})

describe('this week’s words', () => {
  const ownWords = ['ぽち', 'えんそく', 'おべんとうばこのふた', 'ねこ'].map((text) => ({
    text,
    kind: 'word' as const,
  }))
  const asked = (from: string, ...texts: string[]): Child => ({
    ...newChild('a', { kanaName: 'つつ', focusWords: texts.map((typed) => ({ typed, from })) }),
    ownWords,
  })
  const endings = (child: Child) => doLessons(child, 3).plans.map(({ word }) => word)

  test('end her next lessons in their order, once each, even one that she wrote long ago', () => {
    const child = recordWord(asked(FIRST_DAY, 'ねこ', 'えんそく'), 'ねこ', addDays(FIRST_DAY, -30))
    expect(endings(child)).toEqual(['ねこ', 'えんそく', 'つつ'])
  })

  test('give way after seven days, or if they are too long or were removed', () => {
    const first = (child: Child) => endings(child)[0]
    expect([-6, -7].map((days) => first(asked(addDays(FIRST_DAY, days), 'えんそく')))).toEqual([
      'えんそく',
      'つつ',
    ])
    expect(first(asked(FIRST_DAY, 'おべんとうばこのふた', 'たま'))).toBe('つつ')
  })
})

describe('her tastes', () => {
  const ANIMALS = 'いぬ ねこ うし うま ぶた さる くま ぞう かめ とら やぎ しか'.split(' ')

  test('follow a new craze, and remember an old love', () => {
    expect(favouriteThemes([...ANIMALS, 'あり', 'はち', 'むし', 'せみ'])).toEqual(['bugs', 'animals'])
  })

  test("owe nothing to her family's names or to household things", () => {
    expect(favouriteThemes(['ゆい', 'いす', 'とけい', 'ぽち'])).toEqual([])
  })

  test('do not keep food and vehicles from a garden of animals', () => {
    expect(scarcestThemes(ANIMALS).slice(0, 2)).toEqual(['food', 'vehicles'])
  })
})

describe('choosing', () => {
  const child = doLesson(beginner, FIRST_DAY, {}, FIRST_TASKS.toChoice).child
  const reopened = (she: Child): LessonState => ({
    child: she,
    lesson: openLesson(she, contextOn(FIRST_DAY, 99)),
  })
  const choose = (state: LessonState, word: string) =>
    reduceLesson(state, { type: 'chose', word, today: FIRST_DAY, seconds: 0 })
  const words = wordsToChoose(reopened(child).lesson)

  test('waits for her if she leaves, with the same pictures', () => {
    expect(words).toHaveLength(3)
    expect(words).toEqual(doLesson(beginner, FIRST_DAY, {}, 0).plan.words)
  })

  test.each([0, 1, 2])('picture %i is kept as soon as she takes it, and ends up in her garden', (at) => {
    const state = reopened(choose(reopened(child), words[at]).child)
    expect(wordsToChoose(state.lesson)).toEqual([])
    expect(Object.keys(runLesson(state, FIRST_DAY, pupilWho()).child.words).slice(1)).toEqual([words[at]])
  })

  test('can be done again until she has written a letter of the word', () => {
    const changed = choose(choose(reopened(child), words[0]), words[1])
    const begun = runLesson(changed, FIRST_DAY, pupilWho(), 1)
    expect([changed, choose(begun, words[2])].map(({ lesson }) => wordOfLesson(lesson))).toEqual([
      words[1],
      words[1],
    ])
  })

  test('takes no word that is not on offer, and none before its time', () => {
    const early = reopened(doLesson(beginner, FIRST_DAY, {}, 2).child)
    expect(choose(reopened(child), 'つくし').lesson).toEqual(reopened(child).lesson)
    expect(choose(early, words[0]).lesson).toEqual(early.lesson)
  })

  test('gives way to a new lesson if a word on offer is no longer one', () => {
    const lesson = { ...child.lesson!, offer: { words: [...words.slice(1), 'ぽち'], chosen: false } }
    expect(reopened({ ...child, lesson }).lesson.done).toBe(0)
  })
})
