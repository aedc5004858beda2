import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ACTIVITY_KINDS } from '../activities/kinds'
import { isHalfDone, newChild } from '../child'
import { addDays } from '../day'
import { stepFor } from '../progress'
import { doLesson, doLessons, FIRST_DAY, FIRST_TASKS, contextOn, planOf, pupilWho, write } from '../testing'
import { lettersTaught, tasksDone } from './reduceLesson'
import { openLesson, planLesson } from './planLesson'
import { runLesson } from './runLesson'

const NEXT_DAY = addDays(FIRST_DAY, 1)
const beginner = newChild('a')
const week = doLessons(beginner, 7)
const opened = (child, day = FIRST_DAY) => openLesson(child, contextOn(day))
const { toLetters, toChoice } = FIRST_TASKS
const leftAfter = (tasks: number, child = beginner) => doLesson(child, FIRST_DAY, {}, tasks).child

describe('as she goes', () => {
  test('a lesson that she only looks at leaves no trace', () => {
    expect(leftAfter(0)).toBe(beginner)
  })

  test('each activity counts as it ends, and the lesson counts once', () => {
    const kept = [0, 1, 2, 3].map((letters) => leftAfter(toLetters + letters))
    expect(kept.map(({ lessonCount }) => lessonCount)).toEqual([1, 1, 1, 1])
    expect(kept.map(({ introduced }) => introduced.join(''))).toEqual(['', 'し', 'しつ', 'しつ'])
    expect(kept.map(({ recentLessons }) => recentLessons.length)).toEqual([0, 1, 1, 1])
    expect(kept[3].letters['し'].written - kept[1].letters['し'].written).toBe(1)
  })

  test('a word is hers at its last letter, and its letters are not thereby taught', () => {
    const { child, plan } = doLesson(beginner, FIRST_DAY)
    const opening = plan.activities[1].about
    expect(leftAfter(toLetters - 1).words).toEqual({})
    expect(Object.keys(leftAfter(toChoice + plan.word.length - 1).words)).toEqual([opening])
    expect([Object.keys(child.words), child.introduced]).toEqual([
      [opening, plan.word],
      ['し', 'つ'],
    ])
  })

  test('every lesson is counted, and only the last few are kept', () => {
    const child = [...'しつくのてひろこへ'].reduce((she, about, number) => {
      const activities = [about, about].map((about) => ({ kind: 'letter', about }))
      const lesson = { number, day: FIRST_DAY, activities, done: 0, answered: 0, spent: 0 }
      return runLesson({ child: she, lesson }, FIRST_DAY, pupilWho()).child
    }, beginner)
    expect([child.lessonCount, child.introduced.length, child.recentLessons.length]).toEqual([9, 9, 7])
    expect(child.recentLessons[6]).toEqual({ day: FIRST_DAY, letters: ['へ'] })
  })

  test('letters that her time did not allow are not counted as met', () => {
    const { child, lesson } = runLesson(
      { child: week.child, lesson: opened(week.child, week.nextDay) },
      week.nextDay,
      pupilWho({}, 200),
    )
    expect(lettersTaught(lesson.activities)).toHaveLength(2)
    expect(child.introduced).toHaveLength(week.child.introduced.length + 1)
  })

  test('one lesson open in two tabs is still one lesson', () => {
    const lesson = opened(beginner)
    const play = (child, tasks) => runLesson({ child, lesson }, FIRST_DAY, pupilWho(), tasks).child
    const child = play(play(beginner, toLetters + 2), toLetters + 1)
    expect([child.lessonCount, child.recentLessons.length, child.introduced]).toEqual([1, 1, ['し', 'つ']])
  })
})

describe('a lesson that she leaves', () => {
  test('goes on that day from where she was, even inside the word', () => {
    expect(opened(leftAfter(toLetters + 2))).toMatchObject({ done: 4, answered: 0 })
    const child = leftAfter(toChoice + 1)
    const lesson = opened(child)
    expect(lesson).toMatchObject({ done: 6, answered: 1 })
    const written = tasksDone({ child, lesson }).map((tasks) => tasks.map((task) => task.kana).join(''))
    expect(written).toEqual(['', lesson.activities[1].about, ...'しつしつ', planOf(lesson).word[0]])
  })

  test('ends just as if she had stayed, however often she leaves and however slow she is', () => {
    const { child, nextDay } = week
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1 }),
        fc.nat(90),
        (visits, seconds) => {
          const visit = (she, tasks) =>
            runLesson({ child: she, lesson: opened(she, nextDay) }, nextDay, pupilWho({}, seconds), tasks)
              .child
          let she = visit(child, visits[0])
          for (let at = 1; isHalfDone(she.lesson, nextDay); at++) she = visit(she, visits[at % visits.length])
          expect(she).toEqual(visit(child, Infinity))
        },
      ),
      { seed: 13, numRuns: 60 },
    )
  })

  test('is followed by a new one once it is finished, or on any other day', () => {
    const fresh = { number: 1, done: 0 }
    expect(opened(doLesson(beginner, FIRST_DAY).child)).toMatchObject(fresh)
    expect(opened(leftAfter(3), NEXT_DAY)).toMatchObject(fresh)
    expect(opened(leftAfter(3), addDays(FIRST_DAY, -1))).toMatchObject(fresh)
  })

  test('belongs to the new day if she was still at it after midnight', () => {
    const child = leftAfter(toLetters + 1)
    const after = runLesson({ child, lesson: opened(child) }, NEXT_DAY, pupilWho(), 1).child
    expect(opened(after, NEXT_DAY)).toMatchObject({ number: 0, done: 4 })
    expect(after.recentLessons).toEqual([{ day: NEXT_DAY, letters: ['し', 'つ'] }])
  })

  test('is given up if a grown-up has switched off its katakana, or removed its word', () => {
    const katakana = leftAfter(toLetters, newChild('a', { katakana: true }))
    expect(opened(katakana).done).toBe(2)
    expect(opened({ ...katakana, settings: beginner.settings }).done).toBe(0)
    const own = leftAfter(2, { ...beginner, lessonCount: 1, ownWords: [{ text: 'ぽち', kind: 'family' }] })
    expect(planOf(opened(own)).word).toBe('ぽち')
    expect(opened({ ...own, ownWords: [] }).done).toBe(0)
  })

  test.each([
    { activities: [{ kind: 'juggle', about: 'し' }], done: 0 },
    { activities: [{ kind: 'constructor', about: 'し' }], done: 0 },
    { activities: [{ kind: 'letter', about: 'x' }], done: 0 },
    { activities: [{ kind: 'warm-up', about: 'star' }], done: 0 },
    { activities: [{ kind: 'word', about: '' }], done: 0 },
    { activities: [] },
    { done: 1.5 },
  ])('is given up if what was saved cannot be played: %j', (change) => {
    const child = leftAfter(2)
    const edited = { ...child, lesson: { ...child.lesson, ...change } }
    expect(opened(edited)).toEqual(planLesson(edited, contextOn(FIRST_DAY)))
  })
})

describe('a child who wanders off every day', () => {
  test('starts the next day from the letters that she wrote, with another line and another word', () => {
    const [first, second] = doLessons(beginner, 2, {}, toLetters + 2).plans
    expect(second).toMatchObject({ warmUp: 'wave', letters: expect.arrayContaining([...'しつくの']) })
    expect(second.word).not.toBe(first.word)
  })

  test('is offered again a new letter that she did not reach', () => {
    expect(doLessons(beginner, 2, {}, toLetters + 1).fresh).toEqual(['しつ', 'つく'])
  })

  test.each([2, 3, 4, 6])(
    'meets ten letters in a month if she leaves after %i tasks, and no word twice running',
    (tasks) => {
      const { child, plans } = doLessons(newChild('a', { kanaName: 'つつ' }), 30, {}, tasks)
      expect(child.introduced.length).toBeGreaterThanOrEqual(10)
      expect(plans.filter(({ word }, at) => word === plans[at + 1]?.word)).toEqual([])
    },
  )
})

test('a letter that she knows is asked from memory in a lesson, but copied in a game', () => {
  const child = write(beginner, 'くくくく', FIRST_DAY)
  const stepIn = (venue) => ACTIVITY_KINDS.letter.tasks(child, 'く', venue)[0].step
  expect([stepFor(child, 'く'), stepIn('lesson'), stepIn('game')]).toEqual([5, 5, 4])
})
