import fc from 'fast-check'
import { expect, test } from 'vitest'
import { newChild } from './child'
import { addDays, daysBetween } from './day'
import { isDue, stepFor } from './progress'
import { FIRST_DAY, write } from './testing'

const RUNS = { seed: 12, numRuns: 500 }
const known = write(write(newChild('a'), 'くくくくく', FIRST_DAY), 'く', addDays(FIRST_DAY, 1))
const letterOf = (child) => child.letters['く']

const anyOutcome = fc.oneof(
  { weight: 4, arbitrary: fc.constant({}) },
  fc.constantFrom({ misses: 1 }, { misses: 3 }, { misses: 6, helped: true }),
)
/** A review, so many days late, with extra turns on the way to it at these shares of the wait. */
const anyRound = fc.record({
  late: fc.nat(12),
  how: anyOutcome,
  extras: fc.array(fc.record({ share: fc.nat(99), began: fc.integer({ min: 1, max: 5 }), how: anyOutcome })),
})

/** With more help than she needs, however it goes; or from memory and well, before it is due. */
function practise(child, day, { began, how }) {
  if (began < stepFor(child, 'く')) return write(child, 'く', day, { ...how, began })
  return stepFor(child, 'く') === 5 && !isDue(child, 'く', day) ? write(child, 'く', day) : child
}

test('extra practice changes no wait and no step, however it falls', () => {
  fc.assert(
    fc.property(fc.array(anyRound, { maxLength: 12 }), (rounds) => {
      let [plain, keen] = [known, known]
      for (const { late, how, extras } of rounds) {
        const { lastOn, dueOn } = letterOf(plain)
        const day = addDays(dueOn, late)
        for (const extra of [...extras].sort((a, b) => a.share - b.share))
          keen = practise(
            keen,
            addDays(lastOn, Math.round((daysBetween(lastOn, day) * extra.share) / 100)),
            extra,
          )
        ;[plain, keen] = [plain, keen].map((child) => write(child, 'く', day, how))
        expect([letterOf(keen).dueOn, stepFor(keen, 'く')]).toEqual([
          letterOf(plain).dueOn,
          stepFor(plain, 'く'),
        ])
      }
    }),
    RUNS,
  )
})

test('whatever the clock does, a letter stays known, each turn counts once, and no wait passes a month', () => {
  const anyTurn = fc.record({
    leap: fc.oneof({ weight: 5, arbitrary: fc.nat(40) }, fc.integer({ min: -4000, max: 4000 })),
    onChart: fc.boolean(),
    how: anyOutcome,
  })
  fc.assert(
    fc.property(fc.array(anyTurn, { maxLength: 20 }), (turns) => {
      let [child, day] = [known, FIRST_DAY]
      for (const { leap, onChart, how } of turns) {
        day = addDays(day, leap)
        const before = letterOf(child)
        child = write(child, 'く', day, { ...how, ...(onChart && { began: 1 }) })
        expect(letterOf(child)).toMatchObject({ knownOn: before.knownOn, written: before.written + 1 })
        expect(letterOf(child).reviewedOn <= day).toBe(true)
        expect(isDue(child, 'く', addDays(day, 30))).toBe(true)
      }
    }),
    RUNS,
  )
})
