import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { choose, dueChoice, startChoosing } from './choosing'
import { drum, startDrumming } from './drumming'

const taskOf = (answers: string, choices: string) => ({
  type: 'choose',
  answers: [...answers],
  choices: [...choices],
})
const ONE = taskOf('し', 'しつく')
const WORD = taskOf('もも', 'ももく')
/** A digit taps that choice, and a full stop is a rest. */
const after = (task, taps: string, lastRound?: number) =>
  [...taps].reduce(
    (state, tap) => choose(state, tap === '.' ? { type: 'rested' } : { type: 'chose', choice: Number(tap) }),
    startChoosing(task, lastRound),
  )

describe('choosing', () => {
  test('the right one at once is won, even with a double tap', () => {
    expect(after(ONE, '00.').end).toEqual({ won: true, outcome: 'unaided' })
  })

  test('after a wrong one the right one beckons, and then she is asked again', () => {
    const missed = after(ONE, '1.')
    expect([missed.wrong, dueChoice(missed), missed.end]).toEqual([{ choice: 1 }, 0, null])
    expect(after(ONE, '1.0.')).toMatchObject({ round: 1, wrong: null, end: null })
    expect(after(ONE, '1.0.0.').end).toEqual({ won: true, outcome: 'missed' })
    expect(after(ONE, '1.0.2.0.').end).toEqual({ won: false, outcome: 'missed' })
  })

  test.each(['012', '021', '102', '120', '201', '210'])('tapping %s in a flurry never ends it', (order) => {
    expect(after(ONE, `${order}.`.repeat(9)).end).toBeNull()
  })

  test('either of two like tiles will do, and a dragged one may fill a later square', () => {
    expect(after(WORD, '10.').end.outcome).toBe('unaided')
    const dragged = (into) =>
      choose(startChoosing(taskOf('くつ', 'くつし')), { type: 'chose', choice: 1, into })
    expect([dragged(1).filled, dragged(0).wrong]).toEqual([[null, 1], { choice: 1 }])
  })

  test('whatever she has tapped, following what beckons ends it, and no miss is counted as known', () => {
    fc.assert(
      fc.property(fc.constantFrom(ONE, WORD), fc.stringMatching(/^[012.]{0,20}$/), (task, first) => {
        let taps = `${first}.`
        for (let count = 0; count < 2 * task.answers.length; count++)
          taps += `${Math.max(0, dueChoice(after(task, taps)))}.`
        expect(after(task, taps).end).not.toBeNull()
        if (first[0] === '2') expect(after(task, taps).end.outcome).toBe('missed')
      }),
      { seed: 14 },
    )
  })
})

describe('drumming', () => {
  /** An x is a beat, and a full stop is a pause. */
  const drummed = (beats: string) =>
    [...beats].reduce((state, beat) => drum(state, beat === 'x' ? 'hit' : 'paused'), startDrumming(3))

  test('is won by stopping at the last beat, not by passing it', () => {
    expect([drummed('xxx').end, drummed('xxx.').end]).toEqual([null, { won: true }])
    expect(drummed(`${'x'.repeat(40)}.`)).toMatchObject({ hits: 0, tries: 1, end: null })
  })

  test('once the dots are outlined she may take her time', () => {
    expect(drummed('xx.x.x.x.').end).toEqual({ won: true })
  })

  test('the third time the drum stops by itself, and that is not won', () => {
    expect(drummed('xxxxx.xxxxx.xxxxx')).toMatchObject({ hits: 3, end: { won: false } })
  })
})
