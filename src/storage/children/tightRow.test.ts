import fc from 'fast-check'
import { expect, it } from 'vitest'
import { loosen, tighten } from './tightRow'

it('gives a word back with all its numbers, however large, negative or fine', () => {
  const thousandths = fc.integer({ min: -2000, max: 2000 }).map((count) => count / 1000)
  const numbers = fc.array(fc.oneof(fc.nat(), fc.maxSafeInteger(), thousandths), { minLength: 1 })
  fc.assert(
    fc.property(fc.constantFrom('ねこ', 'ケーキ', 'あめ2'), numbers, (text, rest) => {
      const saved = JSON.stringify(tighten([text, ...rest])).normalize('NFKC')
      expect(loosen(JSON.parse(saved))).toEqual([text, ...rest])
    }),
  )
})

it('takes seven characters for the days, stamp, spot and stage of a word', () => {
  expect(tighten(['ねこ', 120, 400, 31_536_000, 0.123, 0.999, 2])).toEqual([
    expect.stringMatching(/^ねこ.{7}$/),
  ])
})

it('leaves a row of version 1, or a damaged one, to the schema', () => {
  const cutShort = String(tighten(['ねこ', 120, 400, 31_536_000])[0]).slice(0, -1)
  for (const saved of [['ねこ', 120, 400], ['ねこ'], [cutShort], [7], [], null, 'ねこ一'])
    expect(loosen(saved)).toBe(saved)
})

it('gives any text back, though it ends in an ideograph, a digit or an astral character', () => {
  const character = fc.oneof(
    fc.constantFrom(...'山一鰟鰠ね07𠮷😀'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  )
  fc.assert(
    fc.property(fc.string({ unit: character }), fc.array(fc.nat(), { minLength: 1 }), (text, rest) => {
      expect(loosen(JSON.parse(JSON.stringify(tighten([text, ...rest]))))).toEqual([text, ...rest])
    }),
    { seed: 1, numRuns: 500, examples: [['山', [120, 400]]] },
  )
})

it('reads a row of version 2 as it was saved, and still writes it so', () => {
  expect(loosen(['ねこ仰儠'])).toEqual(['ねこ', 120, 400])
  expect(tighten(['ねこ', 120, 400])).toEqual(['ねこ仰儠'])
})
