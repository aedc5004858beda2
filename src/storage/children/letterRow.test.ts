import fc from 'fast-check'
import * as v from 'valibot'
import { expect, it } from 'vitest'
import { ALL_KANA } from '../../kana/chart'
import { MISTAKES } from '../../learning/child'
import { dayText } from './dayNumbers'
import { LetterRow, loosenLetter, packLetter, unpackLetter } from './letterRow'

const count = fc.integer({ min: 1, max: 20_000 })
const counts = (keys: readonly string[]) => fc.dictionary(fc.constantFrom(...keys), count, { maxKeys: 8 })
const letterFrom = (least: number) => {
  const day = fc.integer({ min: least, max: 9000 }).map(dayText)
  return day.chain((lastOn) =>
    fc.record({
      step: fc.constantFrom(1 as const, 5 as const),
      metOn: day,
      lastOn: fc.constant(lastOn),
      reviewedOn: least < 0 ? day : fc.constant(lastOn),
      dueOn: day,
      recalledOn: fc.option(day),
      knownOn: fc.option(fc.oneof(day, fc.constant(dayText(least)))),
      written: count,
      mistakes: counts(MISTAKES),
      slips: counts(['0<', '0>1', '1>0', '3<', '12>10']),
      confusions: counts(ALL_KANA),
      reading: fc.option(fc.integer({ min: 1, max: 5 }), { nil: undefined }),
    }),
  )
}

it.each([0, -1, -400])('gives a letter back whole, with days from %i', (least) => {
  fc.assert(
    fc.property(fc.constantFrom(...ALL_KANA), letterFrom(least), fc.nat(), (kana, letter, stamp) => {
      const saved = JSON.parse(
        JSON.stringify(packLetter(kana, letter, stamp))
          .normalize('NFD')
          .normalize('NFC'),
      )
      if (least === 0) expect(saved).toHaveLength(1)
      const row = v.parse(LetterRow, loosenLetter(saved))
      expect(row.slice(0, 2)).toEqual([kana, stamp])
      expect(unpackLetter(row)).toEqual(letter)
    }),
    { seed: 1, numRuns: 300 },
  )
})

it('takes a row that lacks its last number for damage', () => {
  for (const letter of fc.sample(letterFrom(0), { seed: 1, numRuns: 200 })) {
    const [tight] = packLetter('あ', letter) as [string]
    expect(v.is(LetterRow, loosenLetter([tight.slice(0, -1)]))).toBe(false)
  }
})
