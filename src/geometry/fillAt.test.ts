import { expect, test } from 'vitest'
import { seeded } from './chance'
import { areaOf, fillsOf } from './colouring'
import { fillsAlong } from './fillAt'
import type { Ink, InkStroke, Paint } from './ink'
import type { Point, Polyline } from './point'

const line = (points: Polyline): InkStroke => ({ points, times: points.map(() => 0), crayon: 'blue' })
/** A circle that stops `gap` short of closing. */
const ring = ([x, y]: Point, r: number, gap = 0): InkStroke =>
  line(
    Array.from({ length: 61 }, (_, at) => {
      const angle = (at / 60) * (2 * Math.PI - gap / r)
      return [x + r * Math.cos(angle), y + r * Math.sin(angle)]
    }),
  )
const fillAt = (ink: Ink, at: Point, paint: Paint): InkStroke | undefined => fillsAlong(ink, [at], paint)[0]
const filled = (ink: Ink, at: Point, paint: Paint): Ink => [...ink, fillAt(ink, at, paint)!]
const shareOfDisc = (ink: Ink, at: Point, r: number) =>
  areaOf(fillAt(ink, at, 'red')!.points) / (Math.PI * r * r)

test.each([0, 5, 15, 30])('a circle left open by %i units is filled, and the paint stays in', (gap) => {
  for (const at of [
    [54, 54],
    [27, 54],
    [54, 80],
  ] as const) {
    const share = shareOfDisc([ring([54, 54], 30, gap)], at, 30)
    expect(share).toBeGreaterThan(0.85)
    expect(share).toBeLessThan(1.05)
  }
})

test('a head is filled apart from the body, though the line between them has a gap', () => {
  const figure = [
    ring([54, 54], 40),
    line([
      [14, 54],
      [50, 54],
    ]),
    line([
      [55, 54],
      [94, 54],
    ]),
  ]
  expect(shareOfDisc(figure, [54, 30], 40)).toBeCloseTo(0.48, 1)
})

test('one tap fills all of a face, though its eyes and mouth crowd it and its outline is open', () => {
  const face = [
    ring([54, 36], 23, 11),
    ring([45, 32], 4),
    ring([63, 32], 4),
    line([
      [45, 44],
      [54, 49],
      [63, 44],
    ]),
  ]
  for (const at of [
    [68, 45],
    [54, 20],
    [38, 42],
  ] as const)
    expect(shareOfDisc(face, at, 23)).toBeGreaterThan(0.88)
})

test('an eye keeps its colour when the face is painted, and painted again', () => {
  const face = [ring([54, 54], 40), ring([40, 45], 4)]
  const painted = filled(filled(filled(face, [40, 45], 'black'), [60, 70], 'pink'), [60, 70], 'yellow')
  expect(fillsOf(painted).map(({ fill }) => fill)).toEqual(['pink', 'yellow', 'black'])
})

test('a second tap in the same paint adds nothing to undo, and blank paper takes none', () => {
  expect(fillAt(filled([ring([54, 54], 30)], [54, 54], 'red'), [60, 50], 'red')).toBeUndefined()
  expect(fillAt([], [54, 54], 'red')).toBeUndefined()
})

test('a stick that holds no paint gets it all round, and the paper is not flooded', () => {
  const area = areaOf(
    fillAt(
      [
        line([
          [54, 20],
          [54, 80],
        ]),
      ],
      [10, 10],
      'red',
    )!.points,
  )
  expect(area).toBeGreaterThan(600)
  expect(area).toBeLessThan(900)
})

test('any scribble, even off the paper, takes paint wherever she taps', () => {
  const chance = seeded('scribble')
  const anywhere = (): Point => [chance() * 190 - 40, chance() * 190 - 40]
  for (let round = 0; round < 40; round++) {
    const scribble = [line(Array.from({ length: 1 + round * 2 }, anywhere))]
    const patch = fillAt(scribble, [chance() * 109, chance() * 109], 'red')!
    expect(areaOf(patch.points)).toBeGreaterThan(0)
    expect(patch.points.flat().every(Number.isFinite)).toBe(true)
  }
})

test('a rub fills each shape that it crosses once, and nothing where it strays outside', () => {
  const beads = [20, 54, 88].map((x) => ring([x, 54], 14))
  // prettier-ignore
  const rub: Polyline = [[0, 50], [70, 50], [0, 58], [70, 58]]
  const shares = fillsAlong(beads, rub, 'red').map(({ points }) => areaOf(points) / (Math.PI * 14 * 14))
  expect(shares.map(Math.round)).toEqual([1, 1])
})
