import { describe, expect, test } from 'vitest'
import { lettersOf } from '../../kana/chart'
import { ACTIVITY_KINDS, PLAY_NAMES } from '../activities/kinds'
import { newChild } from '../child'
import { addDays } from '../day'
import { isKnown, stepFor } from '../progress'
import { hasMet } from '../reading'
import { doLesson, doLessons, FIRST_DAY, FLAWLESS, contextOn, pupilWho, write } from '../testing'
import { openLesson } from './planLesson'
import { runLesson } from './runLesson'
import { reduceLesson, wordsToChoose } from './reduceLesson'

const THE_46 = lettersOf('hiragana').slice(0, 46).join('')
const kindsOf = ({ activities }) => activities.map(({ kind }) => kind)

/** Each lesson as it was played, with the tasks that it asked and the child as she then was. */
function played(settings, count, how = {}, seconds = 0) {
  let child = newChild('a', settings)
  return Array.from({ length: count }, (_, day) => {
    const today = addDays(FIRST_DAY, day)
    let state = { child, lesson: openLesson(child, contextOn(today, day)) }
    const turns = []
    while (state.lesson.done < state.lesson.activities.length) {
      const [word] = wordsToChoose(state.lesson)
      if (word) state = reduceLesson(state, { type: 'chose', word, today, seconds: 0 })
      const { kind, about } = state.lesson.activities[state.lesson.done]
      const task = ACTIVITY_KINDS[kind].tasks(state.child, about, 'lesson')[state.lesson.answered]
      turns.push({ kind, about, task, child: state.child })
      state = runLesson(state, today, pupilWho(how, seconds), 1)
    }
    child = state.child
    return { ...state.lesson, turns, child }
  })
}
const turnsOf = (lessons) => lessons.flatMap(({ turns }) => turns)
const usual = played({}, 20)

describe('the mix', () => {
  test.each([
    ['as a rule', {}, {}, 0],
    ['when she is very slow', {}, { misses: 2 }, 200],
    ['when lessons are short', { lessonLength: 'short' }, {}, 40],
    ['when they are long and she is ahead', { lessonLength: 'long', age: 5 }, FLAWLESS, 0],
    ['at three', { age: 3 }, {}, 0],
    ['with katakana and every letter ticked', { katakana: true, knows: THE_46 }, FLAWLESS, 0],
  ])(
    'has four kinds besides the warm-up, and never four of one in a row, %s',
    (_, settings, how, seconds) => {
      for (const lesson of played(settings, 12, how, seconds).slice(1)) {
        expect(new Set(kindsOf(lesson)).size).toBeGreaterThanOrEqual(5)
        expect(`${kindsOf(lesson).join(' ')} `).not.toMatch(/(\S+ )\1{3}/)
      }
    },
  )

  test('leaves her first lesson to tracing, and brings every play that needs no special beat or fault within three weeks', () => {
    expect(new Set(kindsOf(usual[0]))).toEqual(new Set(['warm-up', 'letter', 'word']))
    expect(PLAY_NAMES.filter((kind) => !usual.flatMap(kindsOf).includes(kind))).toEqual(['pair', 'teach'])
  })

  test('shows her no letter in a play that she has not written by then', () => {
    for (const { kind, about, task, child } of turnsOf(usual).filter(({ kind }) =>
      PLAY_NAMES.includes(kind),
    )) {
      const shown = kind === 'find' || kind === 'build' ? task.choices : [...about]
      expect(shown.filter((kana) => !hasMet(child, kana))).toEqual([])
    }
  })
})

describe('at three', () => {
  const little = played({ age: 3 }, 20)
  const share = (lessons, holds) => turnsOf(lessons).filter(holds).length / turnsOf(lessons).length

  test('she is never asked to write from memory, however well she does, and new letters keep coming', () => {
    const lessons = played({ age: 3, knows: 'しつ' }, 20, FLAWLESS)
    expect(Math.max(...turnsOf(lessons).map(({ task }) => task.step ?? 0))).toBe(4)
    expect(lessons[19].child.introduced.length).toBeGreaterThan(20)
  })

  test('she listens and traces more', () => {
    const listens = ({ kind }) => ['beats', 'first-sound', 'find'].includes(kind)
    const traces = ({ task }) => task.step <= 3
    expect(share(little, listens)).toBeGreaterThan(1.5 * share(usual, listens))
    expect(share(little, traces)).toBeGreaterThan(share(usual, traces))
  })

  test('a letter that she has by heart already stays so', () => {
    const child = write(newChild('a'), 'くくくくく', FIRST_DAY)
    expect(stepFor({ ...child, settings: { ...child.settings, age: 3 } }, 'く')).toBe(5)
  })
})

describe('a child who writes cleanly', () => {
  test('gets less help and more letters, even with no age set', () => {
    const { child, fresh } = doLessons(newChild('a'), 11, FLAWLESS)
    // Her words decide whether it is the third lesson or the fourth that brings four.
    expect(fresh.map(({ length }) => length).join(' ')).toMatch(/^2 2 (2 )?4 8/)
    expect([...THE_46].filter((kana) => !isKnown(child, kana))).toEqual([])
  })

  test('has the guide and the usual pace again after one lesson in which the letters do not come', () => {
    const { child, nextDay } = doLessons(newChild('a'), 4, FLAWLESS)
    expect(stepFor(child, 'ぽ')).toBe(4)
    const after = doLesson(child, nextDay, { step: 2, misses: 2 }).child
    expect(stepFor(after, 'ぽ')).toBe(1)
    expect(doLesson(after, addDays(nextDay, 1)).child.introduced.length).toBeLessThanOrEqual(
      after.introduced.length + 1,
    )
  })
})

describe('a ticked letter', () => {
  const askedIn = ({ turns }) =>
    turns.flatMap(({ kind, about, task }) => (kind === 'letter' ? about + task.step : []))

  test('is asked once from memory, and is not known until she has shown it on two days', () => {
    const [first, second] = played({ knows: 'しく' }, 2)
    expect(askedIn(first)).toEqual(['し5', 'つ1', 'く5', 'つ2'])
    expect([first, second].map(({ child }) => isKnown(child, 'し'))).toEqual([false, true])
  })

  test('is taught like any other if it does not come', () => {
    const child = doLesson(newChild('a', { knows: 'しく' }), FIRST_DAY, { step: 2, misses: 2 }, 2).child
    expect(ACTIVITY_KINDS.letter.tasks(child, 'し', 'lesson')[0].step).toBe(3)
  })

  test('is checked even if she has traced it on the chart', () => {
    const child = write(newChild('a', { knows: 'し' }), 'し', FIRST_DAY, { began: 1 })
    expect(ACTIVITY_KINDS.letter.tasks(child, 'し', 'lesson')[0].step).toBe(5)
  })
})
