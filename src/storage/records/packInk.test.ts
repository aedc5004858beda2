import fc from 'fast-check'
import { expect, it } from 'vitest'
import { CRAYONS, type Ink, type InkStroke } from '../../geometry/ink'
import { distance, type Point } from '../../geometry/point'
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

it('her ink comes back as she drew it, with its timing, crayon and pressure', () => {
  const holds = fc.property(fc.array(stroke), (ink) => {
    const back = unpackInk(packInk(ink, Infinity))
    const exact = (strokes: Ink) =>
      strokes.map(({ times, crayon, pressures }) => [times, crayon, pressures?.length])
    expect(exact(back)).toEqual(exact(ink))
    ink.forEach(({ points, pressures }, at) => {
      points.forEach((point, each) => expect(distance(point, back[at]!.points[each]!)).toBeLessThan(0.08))
      pressures?.forEach((pressure, each) => expect(back[at]!.pressures![each]).toBeCloseTo(pressure, 1))
    })
  })
  fc.assert(holds, RUNS)
})

it('a very slow circle is thinned to fit, and keeps its shape, its ends and how long it took', () => {
  const turns = Array.from({ length: 10_000 }, (_, at) => (at / 9999) * 2 * Math.PI)
  const points = turns.map((turn): Point => [50 + 40 * Math.cos(turn), 50 + 40 * Math.sin(turn)])
  const text = packInk([{ points, times: points.map((_, at) => at * 8), crayon: 'blue' }], 3000)
  const [back] = unpackInk(text) as [InkStroke]
  expect(text.length).toBeLessThanOrEqual(3000)
  expect([back.points[0], back.points.at(-1), back.times.at(-1)]).toEqual([[90, 50], [90, 50], 9999 * 8])
  expect(
    Math.max(...back.points.slice(1).map((point, at) => distance(point, back.points[at]!))),
  ).toBeLessThan(1)
})

it('no scribble, even with broken numbers in it, packs beyond its size or to something unreadable', () => {
  const wild = fc
    .array(fc.tuple(fc.double(), fc.double()))
    .map((points): InkStroke => ({ points, times: [], crayon: 'red' }))
  const holds = fc.property(fc.array(fc.oneof(stroke, wild)), fc.nat(200), (ink, size) => {
    const text = packInk(ink, size)
    expect(text.length).toBeLessThanOrEqual(size)
    expect(text).toMatch(PACKED_INK)
    expect(
      unpackInk(text)
        .flatMap(({ points }) => points.flat())
        .every(Number.isFinite),
    ).toBe(true)
  })
  fc.assert(holds, RUNS)
})
