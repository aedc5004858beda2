import { describe, expect, test } from 'vitest'
import { lettersOf } from '../../kana/chart'
import { ACTIVITY_KINDS, PLAY_NAMES } from '../activities/kinds'
import { newChild } from '../child'
import { addDays } from '../day'
import { isKnown, stepFor } from '../progress'
import { hasMet } from '../reading'
import { doLesson, doLessons, FIRST_DAY, FIRST_TASKS, FLAWLESS, contextOn, pupilWho, write } from '../testing'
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
    expect(PLAY_NAMES.filter((kind) => !usual.flatMap(kindsOf).includes(kind))).toEqual([
      'pair',
      'teach',
      'line',
    ])
  })

  test('asks her no letter in a play that she has not written by then', () => {
    for (const { kind, about, task, child } of turnsOf(usual).filter(
      ({ kind }) => PLAY_NAMES.includes(kind) && !['beats', 'particle', 'sentence'].includes(kind),
    )) {
      const shown = kind === 'find' || kind === 'build' ? task.choices : [...about]
      expect(shown.filter((kana) => !hasMet(child, kana))).toEqual([])
    }
  })

  test.each([{}, { age: 3 }, { age: 6 }])('has no two turns about one word, with %j', (settings) => {
    for (const { turns, activities } of played(settings, 20, FLAWLESS)) {
      const pictured = turns.flatMap(({ kind, task }) => (kind === 'first-sound' ? task.answers : []))
      const written = activities.filter(({ kind }) =>
        ['word', 'beats', 'read', 'build', 'spell'].includes(kind),
      )
      const words = [...pictured, ...written.map(({ about }) => about)]
      expect(words).toEqual([...new Set(words)])
    }
  })

  test.each([{}, { age: 3 }])(
    'has her read only words whose letters she has picked out or recalled, with %j',
    (settings) => {
      const reads = turnsOf(played(settings, 30)).filter(({ kind }) => kind === 'read')
      expect(reads.length).toBeGreaterThan(2)
      for (const { about, child } of reads)
        expect(
          [...about].filter((kana) => !child.letters[kana].reading && !child.letters[kana].recalledOn),
        ).toEqual([])
    },
  )
})

describe('at three', () => {
  const wobbly = played({ age: 3 }, 20, { closeness: 0.8 })
  const share = (lessons, holds) => turnsOf(lessons).filter(holds).length / turnsOf(lessons).length

  test('the guide stays while his tracing wobbles, though every stroke passes, and few letters come', () => {
    expect(Math.max(...turnsOf(wobbly).map(({ task }) => task.step ?? 0))).toBe(2)
    expect(wobbly[19].child.introduced.length).toBeGreaterThan(3)
    expect(wobbly[19].child.introduced.length).toBeLessThan(9)
  })

  test('with a neat hand he goes from lines to memory, one kind of help at a time', () => {
    const tops = played({ age: 3 }, 20, FLAWLESS).map(({ turns }) =>
      Math.max(...turns.map(({ task }) => task.step ?? 0)),
    )
    expect([...new Set(tops)]).toEqual([1, 2, 3, 4, 5])
    expect(tops.indexOf(4)).toBeGreaterThanOrEqual(5)
  })

  test('he listens and traces more', () => {
    const listens = ({ kind }) => ['beats', 'first-sound', 'find'].includes(kind)
    const traces = ({ task }) => task.step <= 3
    expect(share(wobbly, listens)).toBeGreaterThan(1.5 * share(usual, listens))
    expect(share(wobbly, traces)).toBeGreaterThan(share(usual, traces))
  })

  test('a letter that she has by heart already stays so', () => {
    const child = write(newChild('a'), 'くくくくく', FIRST_DAY)
    expect(stepFor({ ...child, settings: { ...child.settings, age: 3 } }, 'く')).toBe(5)
  })
})

describe('the first lesson of an older child', () => {
  const writtenIn = ({ turns }) => turns.flatMap(({ task }) => (task.kana ? task.kana + task.step : []))
  const newIn = ({ activities }) =>
    new Set(activities.flatMap(({ kind, about }) => (kind === 'letter' ? about : [])))

  test('begins with her name from memory, and then asks for many letters, once each', () => {
    const [first] = played({ age: 6, kanaName: 'あゆみ' }, 1, FLAWLESS)
    expect(writtenIn(first).slice(0, 5)).toEqual(['あ5', 'ゆ5', 'み5', 'し5', 'つ5'])
    expect(newIn(first).size).toBeGreaterThanOrEqual(5)
    expect(newIn(first).size).toBe(kindsOf(first).filter((kind) => kind === 'letter').length)
  })

  test('begins with a word that she chooses if she has no name', () => {
    const lesson = openLesson(newChild('a', { age: 5 }), contextOn(FIRST_DAY))
    expect(wordsToChoose(lesson)).toHaveLength(3)
    expect(played({ age: 5 }, 1)[0].activities.filter(({ kind }) => kind === 'word')).toHaveLength(2)
  })

  test('gives more help with each letter that does not come, and goes on as for any beginner', () => {
    const [first] = played({ age: 5, kanaName: 'あゆみこ' }, 1, { step: 2, misses: 2 })
    expect(writtenIn(first).slice(0, 5)).toEqual(['あ5', 'ゆ5', 'み4', 'こ1', 'し1'])
    expect(newIn(first).size).toBe(2)
  })

  test('brings only a few letters to a child who can write nothing but her name', () => {
    const child = newChild('a', { age: 6, kanaName: 'あゆみ' })
    const named = runLesson(
      { child, lesson: openLesson(child, contextOn(FIRST_DAY)) },
      FIRST_DAY,
      pupilWho(FLAWLESS),
      3,
    )
    const { lesson } = runLesson(named, FIRST_DAY, pupilWho({ misses: 1 }))
    expect(newIn(named.lesson).size).toBeGreaterThan(4)
    expect(newIn(lesson).size).toBeLessThanOrEqual(3)
  })

  test('is still to come the next day if she left in the middle of her name', () => {
    const { child } = doLesson(newChild('a', { age: 6, kanaName: 'あゆみ' }), FIRST_DAY, FLAWLESS, 1)
    const { plan, child: after } = doLesson(child, addDays(FIRST_DAY, 1), FLAWLESS)
    expect([plan.activities, after.introduced.length > 4]).toEqual([
      [{ kind: 'word', about: 'あゆみ' }],
      true,
    ])
  })

  test('is traced from its second letter if the first had to be rescued', () => {
    const [first] = played({ age: 5, kanaName: 'あゆみ' }, 1, { step: 2, misses: 6, helped: true })
    expect(writtenIn(first).slice(0, 3)).toEqual(['あ5', 'ゆ1', 'み1'])
  })

  test('is a line and a traced word, as ever, at four', () => {
    expect(kindsOf(played({ age: 4, kanaName: 'あゆみ' }, 1)[0]).slice(0, 2)).toEqual(['warm-up', 'word'])
  })
})

describe('sentences', () => {
  const lessons = played({}, 24, FLAWLESS)
  const spelt = ({ turns }) =>
    Object.values(turns[0].child.words).filter(({ stage }) => stage === 'spelt').length

  test('end every third lesson once she spells words, and such a lesson still has a new word', () => {
    const ending = lessons.filter((lesson) => kindsOf(lesson).includes('sentence'))
    expect(ending.length).toBeGreaterThanOrEqual(4)
    for (const lesson of ending) {
      expect([kindsOf(lesson).at(-1), lesson.number % 3, spelt(lesson) >= 2]).toEqual(['sentence', 0, true])
      expect(lesson.turns[0].child.words).not.toHaveProperty(lesson.activities[1].about)
    }
  })

  test('are compared in a play whose two differ only by a particle', () => {
    const plays = turnsOf(lessons).filter(({ kind }) => kind === 'particle')
    expect(plays.length).toBeGreaterThan(1)
    for (const { task } of plays) {
      const [one, other] = task.choices.map((text) => text.split(' '))
      expect(one.map((word, at) => word === other[at])).toEqual([true, false, true])
    }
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
    const child = doLesson(
      newChild('a', { knows: 'しく' }),
      FIRST_DAY,
      { step: 2, misses: 2 },
      FIRST_TASKS.toLetters + 1,
    ).child
    expect(ACTIVITY_KINDS.letter.tasks(child, 'し', 'lesson')[0].step).toBe(2)
  })

  test('is checked even if she has traced it on the chart', () => {
    const child = write(newChild('a', { knows: 'し' }), 'し', FIRST_DAY, { began: 1 })
    expect(ACTIVITY_KINDS.letter.tasks(child, 'し', 'lesson')[0].step).toBe(5)
  })
})
