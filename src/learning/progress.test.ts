import { describe, expect, test } from 'vitest'
import { newChild, type Child } from './child'
import { addDays, dayOf, daysBetween } from './day'
import { addSeconds } from './addSeconds'
import { isDue, isKnown, recordWord, stepFor } from './progress'
import { write } from './testing'

const DAY = '2026-04-01'
const day = (after: number) => addDays(DAY, after)
const beginner = newChild('a')
const atMemory = write(beginner, 'くくくく', DAY)
const knows = write(write(atMemory, 'く', DAY), 'く', day(1))
const wait = (child: Child) => daysBetween(child.letters['く']!.lastOn, child.letters['く']!.dueOn)

describe('steps of help', () => {
  test('each clean letter takes one step of help away, as far as memory', () => {
    const steps = [0, 1, 2, 3, 4, 5].map((times) => stepFor(write(beginner, 'く'.repeat(times), DAY), 'く'))
    expect(steps).toEqual([1, 2, 3, 4, 5, 5])
  })

  test.each([
    ['one miss keeps the help as it was', { misses: 1 }, 3],
    ['two misses bring a step back', { misses: 2 }, 2],
    ['a stroke that needed a hand brings a step back', { misses: 6, helped: true }, 2],
  ])('%s', (_, how, step) => {
    expect(stepFor(write(write(beginner, 'くく', DAY), 'く', DAY, how), 'く')).toBe(step)
  })

  test('after the guide had to come back, she next traces faintly', () => {
    expect(stepFor(write(atMemory, 'く', DAY, { step: 2, misses: 2 }), 'く')).toBe(3)
  })

  test('trouble at the first step leaves her at the first step', () => {
    expect(stepFor(write(beginner, 'く', DAY, { misses: 9, helped: true }), 'く')).toBe(1)
  })

  test('tracing from the chart neither demotes her nor puts off the review', () => {
    const badly = write(knows, 'く', day(3), { began: 1, misses: 7, helped: true })
    expect(badly.letters['く']).toMatchObject({ step: 5, dueOn: knows.letters['く']!.dueOn })
    expect(stepFor(write(write(beginner, 'くくく', DAY), 'く', DAY, { began: 2 }), 'く')).toBe(4)
  })
})

describe('knowing a letter', () => {
  test('it takes writing from memory on two different days', () => {
    expect(isKnown(write(atMemory, 'くくく', DAY), 'く')).toBe(false)
    expect(knows.letters['く']!.knownOn).toBe(day(1))
  })

  test.each([
    ['a peek', { step: 4 as const }],
    ['being shown it beside a look-alike', { misses: 1, confusions: ['へ'] }],
    ['being shown it beside its mirror image', { misses: 1, mistakes: [{ kind: 'mirrored' as const }] }],
  ])('after %s it is not from memory', (_, how) => {
    expect(isKnown(write(write(atMemory, 'く', DAY), 'く', day(1), how), 'く')).toBe(false)
  })

  test('a peek costs her no step', () => {
    expect(stepFor(write(atMemory, 'く', DAY, { step: 4 }), 'く')).toBe(5)
  })

  test('a letter that she forgets stays known, and comes back tomorrow with help', () => {
    const forgot = write(knows, 'く', day(22), { step: 2, misses: 2 })
    expect(forgot.letters['く']).toMatchObject({ knownOn: day(1), step: 3, dueOn: day(23) })
  })
})

describe('review', () => {
  test('a letter under way is due the next day', () => {
    expect([DAY, day(1)].map((today) => isDue(atMemory, 'く', today))).toEqual([false, true])
  })

  test('the waits grow each time she remembers, up to a month', () => {
    let child = knows
    const waits = [1, 2, 3, 4, 5].map(() => {
      const days = wait(child)
      child = write(child, 'く', child.letters['く']!.dueOn)
      return days
    })
    expect(waits).toEqual([4, 10, 22, 30, 30])
  })

  test.each([
    ['tracing it on the chart', { began: 1 as const }],
    ['copying it in a game', { began: 4 as const }],
    ['remembering it in a word', {}],
  ])('they grow just the same after %s the day before each review', (_, how) => {
    let child = knows
    const waits = [1, 2, 3, 4].map(() => {
      const days = wait(child)
      const { dueOn } = child.letters['く']!
      child = write(write(child, 'く', addDays(dueOn, -1), how), 'く', dueOn)
      return days
    })
    expect(waits).toEqual([4, 10, 22, 30])
  })

  test('writing it early, in a word, does not shorten the wait', () => {
    const rested = write(knows, 'く', day(20))
    expect(write(rested, 'く', day(21)).letters['く']!.dueOn).toBe(rested.letters['く']!.dueOn)
  })

  test('a letter dated by a clock that was years ahead is due now, and is then spaced from today', () => {
    const ahead = write(knows, 'く', '2031-01-01')
    expect(isDue(ahead, 'く', day(5))).toBe(true)
    expect(write(ahead, 'く', day(5)).letters['く']).toMatchObject({
      dueOn: day(9),
      knownOn: day(1),
      step: 5,
    })
  })

  test('the day turns at local midnight', () => {
    expect([new Date(2026, 3, 1, 23, 59), new Date(2026, 3, 2, 0, 0)].map(dayOf)).toEqual([DAY, day(1)])
  })
})

describe('what is kept for her parent', () => {
  test('mistakes, slips and confusions are counted', () => {
    const mistakes = [
      { kind: 'order', stroke: 0, drew: 1 },
      { kind: 'backwards', stroke: 2 },
      { kind: 'wrong', stroke: 2 },
    ] as const
    const {
      mistakes: kinds,
      slips,
      confusions,
    } = write(beginner, 'もも', DAY, { mistakes, confusions: ['し'] }).letters['も']!
    expect(kinds).toEqual({ order: 2, backwards: 2, wrong: 2 })
    expect(slips).toEqual({ '0>1': 2, '2<': 2 })
    expect(confusions).toEqual({ し: 2 })
  })

  test('seconds add up, and those from a clock that jumped are dropped', () => {
    const child = [30, -500, NaN, 1e9, 12].reduce((she, seconds) => addSeconds(she, DAY, seconds), beginner)
    expect(child.seconds).toEqual({ [DAY]: 42 })
  })

  test('writing a word again keeps its first day and its spot', () => {
    const child = { ...beginner, words: { くつ: { firstOn: DAY, lastOn: DAY, spot: { x: 0.2, y: 0.4 } } } }
    expect(recordWord(child, 'くつ', day(3)).words['くつ']).toEqual({ ...child.words.くつ, lastOn: day(3) })
  })
})
