import { expect, it } from 'vitest'
import { brushOutline } from '../../geometry/brushOutline'
import { respace } from '../../geometry/polyline'
import { inkWidthOn, segmentOutline } from './inkShape'
import { addSample, endStroke, MOST_POINTS, newStroke } from './liveStroke'

const FRAME = { x: 100, y: 50, side: 218, time: 1000 }

it('keeps her stroke in the box of the letter, timed from its start', () => {
  const stroke = newStroke({ crayon: 'red', brush: false })
  addSample(stroke, { x: 318, y: 70, time: 1016, pressure: 0.5 }, FRAME)
  expect(stroke).toEqual({ points: [[109, 10]], times: [16], crayon: 'red' })
})

it('thins an endless scribble and keeps both its ends', () => {
  const stroke = newStroke({ crayon: 'red', brush: true })
  for (let time = 0; time < 25_000; time++)
    addSample(stroke, { x: time, y: 0, time, pressure: 1 }, { ...FRAME, time: 0 })
  expect(stroke.points.length).toBeLessThanOrEqual(MOST_POINTS)
  expect([stroke.times.length, stroke.pressures.length]).toEqual([stroke.points.length, stroke.points.length])
  expect([stroke.times[0], stroke.times[stroke.times.length - 1]]).toEqual([0, 24_999])
})

it('narrows the ink only on a board under 450 px', () => {
  expect([300, 450, 900].map(inkWidthOn)).toEqual([20, 30, 30])
})

it.each([0.3, 2, 10, 29, 31, 200])('is 30 px wide and round-ended where she moved %f px at once', (by) => {
  const outline = segmentOutline({ x: 0, y: 0 }, { x: by, y: 0 }, 30)
  const fromLine = outline.map(([x, y]) => Math.hypot(Math.max(0, -x, x - by), y))
  expect(Math.max(...fromLine)).toBeLessThan(15.3)
  expect(Math.max(...outline.map(([x]) => x))).toBeCloseTo(by + 15, 0)
  expect(Math.min(...outline.map(([x]) => x))).toBeLessThanOrEqual(0)
})

it('makes a brush wider the harder she presses', () => {
  const widthAt = (pressure) =>
    2 * Math.max(...segmentOutline({ x: 0, y: 0, pressure }, { x: 50, y: 0, pressure }, 30).map(([, y]) => y))
  expect([0.1, 0.5, 1].map((pressure) => Math.round(widthAt(pressure)))).toEqual([13, 30, 51])
})

const PIXELS = { x: 0, y: 0, side: 109, time: 0 }
function drawn(spots, { brush = false, rest = 0 } = {}) {
  const stroke = newStroke({ crayon: 'red', brush })
  spots.forEach(([x, y], at) => addSample(stroke, { x, y, time: at * 16, pressure: 0.5 }, PIXELS))
  endStroke(stroke, (spots.length - 1) * 16 + rest, PIXELS)
  return stroke
}

it('rounds a fast circle through her own points, and keeps the corner of く', () => {
  const circle = Array.from({ length: 10 }, (_, at) => [200 * Math.cos(at * 0.6), 200 * Math.sin(at * 0.6)])
  const { points } = drawn(circle)
  expect(points).toEqual(expect.arrayContaining(circle))
  // Straight legs would cut in by 9 px.
  expect(
    Math.max(...respace(points.slice(1), 2).map(([x, y]) => Math.abs(200 - Math.hypot(x, y)))),
  ).toBeLessThan(1)
  const ku = [
    [200, 0],
    [100, 100],
    [0, 200],
    [100, 300],
    [200, 400],
  ]
  expect(drawn(ku).points).toEqual(ku)
})

it('tapers a finger’s brush stroke that sweeps off the glass, and not one that stops', () => {
  const line = Array.from({ length: 50 }, (_, at) => [at * 8, 0])
  const widthAt = (stroke, x) =>
    2 *
    Math.max(
      ...brushOutline(stroke, 30)
        .filter((point) => Math.abs(point[0] - x) < 6)
        .map(([, y]) => y),
    )
  const [swept, stopped] = [8, 200].map((rest) => drawn(line, { brush: true, rest }))
  expect([widthAt(swept, 100), widthAt(stopped, 100)].map(Math.round)).toEqual([30, 30])
  expect(widthAt(swept, 385)).toBeLessThan(13)
  expect(widthAt(stopped, 385)).toBeGreaterThan(30)
})
