import fc from 'fast-check'
import { expect, it } from 'vitest'
import { CRAYONS, type Ink, type InkStroke } from '../../geometry/ink'
import { distance, type Point } from '../../geometry/point'
import { simplify } from '../../geometry/simplify'
import { packInk, PACKED_INK, unpackInk } from './packInk'

const RUNS = { seed: 8 }
const place = fc.double({ min: -200, max: 300, noNaN: true })
const sample = fc.tuple(place, place, fc.nat(60_000), fc.double({ min: 0, max: 1, noNaN: true }))
const stroke = fc
  .tuple(fc.array(sample, { minLength: 1 }), fc.constantFrom(...CRAYONS), fc.boolean())
  .map(([samples, crayon, brush]): InkStroke => ({
    points: samples.map(([x, y]) => [x, y]),
    times: samples.map(([, , time]) => time),
    ...(brush && { pressures: samples.map(([, , , pressure]) => pressure) }),
    crayon,
  }))

it('the points that are kept come back as she drew them, with their timing, crayon and pressure', () => {
  const holds = fc.property(stroke, (drawn) => {
    const [back] = unpackInk(packInk([drawn])) as [InkStroke]
    const kept = simplify(drawn)
    expect([back.crayon, back.times]).toEqual([drawn.crayon, kept.map((at) => drawn.times[at])])
    kept.forEach((at, each) => {
      expect(distance(drawn.points[at]!, back.points[each]!)).toBeLessThan(0.08)
      expect(back.pressures?.[each] ?? 0).toBeCloseTo(drawn.pressures?.[at] ?? 0, 1)
    })
  })
  fc.assert(holds, RUNS)
})

const CIRCLE = Array.from({ length: 10_000 }, (_, at) => (at / 9999) * 2 * Math.PI).map((turn): Point => [
  50 + 40 * Math.cos(turn),
  50 + 40 * Math.sin(turn),
])
const slowly = (points: Point[]): InkStroke => ({
  points,
  times: points.map((_, at) => at * 8),
  crayon: 'blue',
})

it('a very slow circle takes little room, and keeps its ends and how long it took', () => {
  const text = packInk([slowly(CIRCLE)])
  const [back] = unpackInk(text) as [InkStroke]
  expect(text.length).toBeLessThan(400)
  expect([back.points[0], back.points.at(-1), back.times.at(-1)]).toEqual([[90, 50], [90, 50], 9999 * 8])
})

it('a rest and a press in the middle of a straight line are kept', () => {
  const line = Array.from({ length: 101 }, (_, x): Point => [x, 0])
  const rested = { ...slowly(line), times: line.map(([x]) => x * 8 + (x > 50 ? 900 : 0)) }
  const pressed = { ...slowly(line), pressures: line.map(([x]) => 1 - Math.abs(x - 30) / 100) }
  const xs = (ink: Ink) => unpackInk(packInk(ink)).map(({ points }) => points.map(([x]) => x))
  expect(xs([slowly(line), rested, pressed])).toEqual([
    [0, 100],
    [0, 50, 51, 100],
    [0, 30, 100],
  ])
})

it('ink that is read and saved again does not drift, even if it was never simplified', () => {
  for (const text of [packInk([slowly(CIRCLE)]), 'red:AAAUAQUAQUAQ'])
    expect(packInk(unpackInk(text))).toBe(text)
})

it('no scribble, even with broken numbers in it, packs to something unreadable', () => {
  const wild = fc
    .array(fc.tuple(fc.double(), fc.double()))
    .map((points): InkStroke => ({ points, times: [], crayon: 'red' }))
  const holds = fc.property(fc.array(fc.oneof(stroke, wild)), (ink) => {
    const text = packInk(ink)
    expect(text).toMatch(PACKED_INK)
    expect(
      unpackInk(text)
        .flatMap(({ points }) => points.flat())
        .every(Number.isFinite),
    ).toBe(true)
  })
  fc.assert(holds, RUNS)
})
