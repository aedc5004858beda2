import { describe, expect, test } from 'vitest'
import { seeded } from '../../geometry/chance'
import { type Point, type Polyline } from '../../geometry/point'
import { endOf, lengthOf, respace, startOf } from '../../geometry/polyline'
import { ALL_KANA } from '../../kana/chart'
import { letterOf } from '../../kana/letters'
import { modelOf } from '../../kana/models'
import { backwards, part, scribble, shifted, strokesOf, traced } from '../testChild'
import { withoutKnot } from './testRoutes'
import { judgeTrace } from './trace'
import type { Tolerance } from '../verdict'

const TOLERANCES: Tolerance[] = ['wide', 'standard', 'narrow']
const STROKES = ALL_KANA.flatMap((kana) => strokesOf(kana).map((line, index) => ({ kana, index, line })))
const LONG = STROKES.filter(({ line }) => lengthOf(line) > 50)
type Stroke = (typeof STROKES)[number]

const lineOf = (kana: string, index: number): Polyline => strokesOf(kana)[index]!
const verdictOn = (kana: string, index: number, ...pieces: Polyline[]) =>
  judgeTrace(letterOf(kana), index, pieces).verdict

/** Names the strokes for which the ink gets the verdict, and those for which it does not. */
function sorted(
  strokes: Stroke[],
  ink: (stroke: Stroke) => Polyline[],
  verdict: string,
  tolerance?: Tolerance,
) {
  const [hit, missed]: [string[], string[]] = [[], []]
  for (const stroke of strokes) {
    const answer = judgeTrace(letterOf(stroke.kana), stroke.index, ink(stroke), { tolerance }).verdict
    ;(answer === verdict ? hit : missed).push(`${stroke.kana}${stroke.index} ${answer}`)
  }
  return { hit, missed }
}

describe.each(TOLERANCES)('at %s tolerance', (tolerance) => {
  test('every stroke of every letter passes when she follows it exactly', () => {
    expect(sorted(STROKES, ({ line }) => [line], 'ok', tolerance).missed).toEqual([])
  })

  test('every stroke drawn from its far end is called backwards', () => {
    expect(sorted(STROKES, ({ line }) => [backwards(line)], 'backwards', tolerance).missed).toEqual([])
  })

  test('half of a long stroke is unfinished', () => {
    expect(sorted(LONG, ({ line }) => [part(line, 0, 0.5)], 'unfinished', tolerance).missed).toEqual([])
  })

  test('a tap on the starting dot is no attempt', () => {
    const tap = ({ line }: Stroke): Polyline[] => [line.slice(0, 2)]
    expect(sorted(STROKES, tap, 'wrong', tolerance).missed).toEqual([])
  })

  test('scrubbing up and down a stroke, or zigzagging over it, does not pass', () => {
    const scrub = ({ line }: Stroke): Polyline[] => [[...line, ...backwards(line), ...line]]
    const zigzag = ({ line }: Stroke): Polyline[] => [
      respace(line, 3).map(([x, y], at): Point => (at % 2 ? [x + 5, y + 5] : [x - 5, y - 5])),
    ]
    expect(sorted(LONG, scrub, 'ok', tolerance).hit).toEqual([])
    expect(sorted(LONG, zigzag, 'ok', tolerance).hit).toEqual([])
  })

  test('a scribble does not pass for any stroke', () => {
    const chance = seeded('scribble')
    expect(sorted(STROKES, () => [scribble(150, chance)], 'ok', tolerance).hit).toEqual([])
  })

  test('skipping a knot does not pass, in a small kana either', () => {
    const knotted = [...'ぬねすまはほなよ'].map((kana) => ({
      kana,
      index: strokesOf(kana).length - 1,
      apart: 1.5,
    }))
    for (const { kana, index, apart } of [
      ...knotted,
      { kana: 'む', index: 1, apart: 1.5 },
      { kana: 'ょ', index: 1, apart: 1 },
    ]) {
      const ink = [withoutKnot(lineOf(kana, index), apart)]
      expect(judgeTrace(letterOf(kana), index, ink, { tolerance }).verdict, kana).not.toBe('ok')
    }
  })

  test.each([...'くへしつてフレコアヤセマム'])('cutting the corner of %s does not pass', (kana) => {
    const line = lineOf(kana, 0)
    expect(judgeTrace(letterOf(kana), 0, [[startOf(line), endOf(line)]], { tolerance }).verdict).not.toBe(
      'ok',
    )
  })
})

test.each([1, 2, 3])('child %i, with tremor, drift, overshoot and lifts, finishes every letter', (seed) => {
  const chance = seeded(seed)
  expect(sorted(STROKES, ({ line }) => traced(line, chance), 'ok').missed).toEqual([])
})

test('a child three times as clumsy passes far more often at wide than at standard, and there than at narrow', () => {
  const [wide, standard, narrow] = TOLERANCES.map((tolerance) => {
    const chance = seeded('clumsy')
    return sorted(STROKES, ({ line }) => traced(line, chance, 3), 'ok', tolerance).missed.length
  })
  expect(wide).toBeLessThan(STROKES.length * 0.03)
  expect(wide! * 2).toBeLessThan(standard!)
  expect(standard! * 2).toBeLessThan(narrow!)
})

test('a stroke drawn too early is named', () => {
  for (const { kana, index, line } of STROKES.filter((stroke) => stroke.index > 0)) {
    expect(judgeTrace(letterOf(kana), index - 1, [line]), kana).toMatchObject({
      verdict: 'order',
      stroke: index,
      reached: 1,
    })
  }
})

test('going over a stroke that she has already written does not pass for its neighbour', () => {
  expect(judgeTrace(letterOf('き'), 1, [lineOf('き', 0)], { tolerance: 'wide' }).verdict).toBe('wrong')
})

test('the board may say which strokes are still to be written', () => {
  const ink = [backwards(lineOf('あ', 0))]
  expect(judgeTrace(letterOf('あ'), 1, ink, { candidates: [0] })).toMatchObject({
    verdict: 'order',
    stroke: 0,
    reversed: true,
  })
  expect(judgeTrace(letterOf('あ'), 0, [lineOf('あ', 2)], { candidates: [1] }).verdict).toBe('wrong')
})

test('she may leave a hook off, or add the brush hook that school forms lack', () => {
  expect(verdictOn('は', 0, lineOf('は', 0).slice(0, -15))).toBe('ok')
  expect(verdictOn('こ', 0, lineOf('こ', 0).slice(0, -16))).toBe('ok')
  expect(verdictOn('は', 0, backwards(lineOf('は', 0).slice(0, -15)))).toBe('backwards')
  const hooked = ({ kana, index, line }: Stroke): Polyline[] => [[...line, ...modelOf(kana)[index]!.hook]]
  expect(sorted(STROKES, hooked, 'ok').missed).toEqual([])
})

test('the tail of ヤ is no hook, and cannot be left off', () => {
  expect(verdictOn('ヤ', 0, lineOf('ヤ', 0).slice(0, -25))).toBe('unfinished')
})

test('a slip backwards is fine', () => {
  const slip = ({ line }: Stroke): Polyline[] => [
    [...line.slice(0, 30), ...backwards(line.slice(23, 30)), ...line.slice(23)],
  ]
  expect(sorted(LONG, slip, 'ok').missed).toEqual([])
})

describe('after a lift', () => {
  test.each([
    ['where she stopped', 0],
    ['a little before', -12],
    ['a little after', 7],
  ])('she may carry on from %s', (_, offset) => {
    const pieces = ({ line }: Stroke): Polyline[] => [
      part(line, 0, 0.5),
      line.slice((line.length >> 1) + offset),
    ]
    expect(sorted(LONG, pieces, 'ok').missed).toEqual([])
  })

  test('she may begin the stroke again', () => {
    expect(sorted(LONG, ({ line }) => [part(line, 0, 0.6), line], 'ok').missed).toEqual([])
  })

  test('she may lift many times, and tap in between', () => {
    const line = lineOf('の', 0)
    const pieces = [0, 1, 2, 3, 4].flatMap((n): Polyline[] => [part(line, n / 5, (n + 1) / 5), [[5, 5]]])
    expect(verdictOn('の', 0, ...pieces)).toBe('ok')
  })

  test('she may not leave out the middle, or only draw the end', () => {
    const line = lineOf('の', 0)
    expect(verdictOn('の', 0, part(line, 0, 0.3), part(line, 0.7, 1))).toBe('wrong')
    expect(verdictOn('の', 0, part(line, 0.5, 1))).toBe('wrong')
  })

  test('the diagnosis says how far she has come, from either end', () => {
    const line = lineOf('し', 0)
    expect(judgeTrace(letterOf('し'), 0, [part(line, 0, 0.4)]).reached).toBeCloseTo(0.4, 1)
    const fromTheEnd = judgeTrace(letterOf('し'), 0, [part(backwards(line), 0, 0.4)])
    expect(fromTheEnd).toMatchObject({ verdict: 'backwards', reversed: true })
    expect(fromTheEnd.reached).toBeCloseTo(0.4, 1)
  })
})

test('a tick of ゛ passes when it is short, or lands nearer the tick before it', () => {
  expect(verdictOn('が', 3, part(lineOf('が', 3), 0.2, 0.7))).toBe('ok')
  expect(verdictOn('が', 4, shifted(lineOf('が', 4), -4, 3))).toBe('ok')
})

test.each([0.25, 0.5, 0.75])('the ring of ゜ may begin %f of the way round, but must go round', (share) => {
  const ring = lineOf('ぱ', 3)
  const turned = [...part(ring, share, 1), ...part(ring, 0, share)]
  expect(verdictOn('ぱ', 3, turned)).toBe('ok')
  expect(verdictOn('ぱ', 3, part(turned, 0, 0.45))).toBe('unfinished')
})

test('in a column, ー is upright and small kana move', () => {
  for (const kana of 'ーっ') {
    const ink = [modelOf(kana, 'column')[0]!.points]
    expect(judgeTrace(letterOf(kana, 'column'), 0, ink).verdict).toBe('ok')
    expect(judgeTrace(letterOf(kana), 0, ink).verdict).toBe('wrong')
  }
})

test('the nearer she keeps to the guide, the higher the closeness', () => {
  const [on, near, far] = [0, 3, 7].map(
    (by) => judgeTrace(letterOf('く'), 0, [shifted(lineOf('く', 0), by, 0)]).closeness,
  )
  expect(on).toBeGreaterThan(0.95)
  expect(near).toBeLessThan(on!)
  expect(far).toBeLessThan(near!)
})
