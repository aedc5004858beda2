import { describe, expect, it } from 'vitest'
import { seeded } from '../../geometry/chance'
import { distance } from '../../geometry/point'
import { endOf, lengthOf, startOf } from '../../geometry/polyline'
import { backwards, part, scribble, shifted, strokesOf, traced } from '../../judge/testChild'
import { dashes, ROUTES, scrubbed, unsteady, withoutKnot, zigzag } from '../../judge/trace/testRoutes'
import { ALL_KANA, plainLetters } from '../../kana/chart'
import { acceptedCount, dueStroke, openLetter } from './state'
import { feed } from './testing'
import { leftToTrace, wayOn } from './wayOn'

const THE_46 = plainLetters('hiragana')
const A = strokesOf('あ')
const [SHI] = strokesOf('し')
const trace = (kana, lines, strictness = 'gentle') => feed(openLetter(kana, 2, strictness), ...lines)
const isClean = ({ done, attempt }) => done && attempt.misses === 0 && !attempt.helped
const STROKES = THE_46.flatMap((kana) =>
  strokesOf(kana).map((line, index, all) => ({ kana, line, index, before: all.slice(0, index) })),
)
const passing = (strokes, draw) =>
  strokes
    .filter(({ kana, line, index, before }) => acceptedCount(trace(kana, [...before, draw(line)])) > index)
    .map(({ kana, index }) => kana + index)

describe.each(Object.entries(ROUTES))('a child who %s', (name, route) => {
  it('finishes all 46 with no miss, and every line of hers stays', () => {
    const unfair = THE_46.filter((kana) => {
      const lines = route(strokesOf(kana))
      const state = trace(kana, lines)
      return !isClean(state) || state.marks.length < lines.filter((line) => lengthOf(line) > 4).length
    })
    expect(unfair).toEqual([])
  })

  it.each([1, 2, 3])('does so with wobble and drift too (seed %i)', (seed) => {
    const chance = seeded(name + seed)
    expect(THE_46.filter((kana) => !isClean(trace(kana, unsteady(route(strokesOf(kana)), chance))))).toEqual(
      [],
    )
  })
})

it('lets a child twice as clumsy, who lifts where she likes, finish nearly every letter with no miss', () => {
  const chance = seeded('clumsy')
  const clumsily = (kana) => strokesOf(kana).flatMap((line) => traced(line, chance, 2))
  expect(THE_46.filter((kana) => !isClean(trace(kana, clumsily(kana)))).length).toBeLessThanOrEqual(2)
})

describe('what does not pass at the gentle level', () => {
  const LONG = STROKES.filter(({ line }) => lengthOf(line) > 45)

  it('a scribble, which is a miss', () => {
    const chance = seeded('scribble')
    const kept = THE_46.filter(
      (kana) => trace(kana, [scribble(150, chance), scribble(400, chance)]).misses < 2,
    )
    expect(kept).toEqual([])
  })

  it.each([
    [4, 5],
    [6, 8],
    [8, 6],
    [15, 6],
  ])('a zigzag that swings %i out and crosses every %i', (reach, stride) => {
    expect(passing(LONG, (line) => zigzag(line, reach, stride))).toEqual([])
  })

  it('scrubbing, along the whole stroke or a little at a time', () => {
    expect(passing(LONG, (line) => [...line, ...backwards(line), ...line])).toEqual([])
    expect(passing(LONG, (line) => scrubbed(line, 20, 12))).toEqual([])
    expect(passing(LONG, (line) => scrubbed(line, 10, 6))).toEqual([])
  })

  it('a short cut', () => {
    const bent = LONG.filter(({ line }) => lengthOf(line) > 1.3 * distance(startOf(line), endOf(line)) + 15)
    expect(bent.length).toBeGreaterThan(30)
    expect(passing(bent, (line) => [startOf(line), endOf(line)])).toEqual([])
  })

  it('hatching across the guide, a line at a time', () => {
    const across = zigzag(SHI, 6, 2)
    const hatching = across.slice(1, 5).map((to, index) => [across[index], to])
    expect(acceptedCount(trace('し', hatching))).toBe(0)
  })

  it.each([...'ぬねすまはほなよ'])(
    '%s with its knot skipped, whole or in dashes, until she adds the knot',
    (kana) => {
      const [last, ...before] = backwards(strokesOf(kana))
      const cut = withoutKnot(last, 1.5)
      const skipped = trace(kana, [...backwards(before), cut])
      expect(skipped.done).toBe(false)
      expect(trace(kana, [...backwards(before), ...dashes(cut, 7, 3)]).done).toBe(false)
      const knot = last.filter((point) => !cut.includes(point))
      expect(isClean(feed(skipped, knot))).toBe(true)
    },
  )
})

describe('what the board shows', () => {
  it('is what she has left bare, with the dot at its start', () => {
    const state = trace('し', [part(SHI, 0, 0.3), part(SHI, 0.7, 1)])
    const [left, ...more] = leftToTrace(state)
    expect(more).toEqual([])
    expect(distance(startOf(left), endOf(part(SHI, 0, 0.3)))).toBeLessThan(3)
    expect(distance(endOf(left), startOf(part(SHI, 0.7, 1)))).toBeLessThan(3)
    expect(wayOn(state)).toEqual({ line: left, begun: true })
  })

  it('is both ends, when she has drawn only the middle', () => {
    expect(
      leftToTrace(trace('の', [part(strokesOf('の')[0], 0.5, 0.8)])).map((line) => lengthOf(line) > 40),
    ).toEqual([true, true])
  })

  it('leads her on backwards once she is going that way', () => {
    const { line } = wayOn(trace('し', [backwards(part(SHI, 0.5, 1))]))
    expect(distance(startOf(line), startOf(part(SHI, 0.5, 1)))).toBeLessThan(3)
    expect(endOf(line)).toEqual(startOf(SHI))
  })

  it('is the taught way, after any other', () => {
    const isShown = (lines) => trace('し', lines).reply.astray
    expect(isShown([SHI])).toBe(false)
    expect(isShown([part(SHI, 0, 0.5), part(SHI, 0.5, 1)])).toBe(false)
    expect(isShown([part(SHI, 0.4, 1), part(SHI, 0, 0.4)])).toBe(true)
    expect(isShown([[...SHI, ...backwards(SHI)]])).toBe(true)
    expect(trace('あ', [[...A[0], ...A[1]]]).reply).toMatchObject({ stroke: 0, also: [1], astray: true })
  })

  it('goes back with undo, two joined strokes at once', () => {
    const state = feed(trace('あ', [[...A[0], ...A[1]]]), 'undo')
    expect([acceptedCount(state), dueStroke(state), leftToTrace(state)]).toEqual([0, 0, []])
  })
})

describe('what the parent is told', () => {
  const slips = (kana, lines) => trace(kana, lines).attempt.mistakes

  it('is of a half drawn backwards, and of strokes out of order', () => {
    expect(slips('し', [part(SHI, 0, 0.5), backwards(part(SHI, 0.5, 1))])).toEqual([
      { kind: 'backwards', stroke: 0 },
    ])
    expect(slips('あ', [...dashes(A[1], 7, 3), A[0], A[2]])).toEqual([{ kind: 'order', stroke: 0, drew: 1 }])
    expect(slips('あ', [[...A[1], ...A[0]], A[2]])).toEqual([{ kind: 'order', stroke: 0, drew: 1 }])
  })

  it.each([
    'goes along a stroke and back without lifting',
    'does not lift between the first two strokes',
    'goes over a finished stroke again',
    'draws in short dashes',
  ])('is of no slip when she %s', (name) => {
    expect(THE_46.filter((kana) => slips(kana, ROUTES[name](strokesOf(kana))).length > 0)).toEqual([])
  })
})

describe('a child who gets no further', () => {
  it('is helped like one who misses, though she has not missed', () => {
    const again = (count) => trace('し', Array(1 + count).fill(part(SHI, 0, 0.25)))
    expect([again(2).tries.length, again(6).done]).toEqual([2, false])
    expect(again(7).attempt).toMatchObject({ helped: true, misses: 0 })
  })

  it('loses that help again as soon as she does get further', () => {
    const start = part(SHI, 0, 0.25)
    expect(trace('し', [start, start, start, part(SHI, 0.25, 0.5)]).tries).toEqual([])
  })
})

describe.each(['gentle', 'standard', 'exact'])(
  'going over a finished stroke at the %s level',
  (strictness) => {
    it.each([
      ['whole', (line) => line],
      ['backwards', backwards],
      ['in part', (line) => part(line, 0.3, 0.8)],
    ])('is no miss in any letter: %s', (_, how) => {
      const twice = (kana) => strokesOf(kana).flatMap((line) => [line, shifted(how(line), 1, -1)])
      expect(ALL_KANA.filter((kana) => !isClean(trace(kana, twice(kana), strictness)))).toEqual([])
    })

    it('keeps her ink, and never makes the snail take the next stroke', () => {
      const state = trace('あ', Array(9).fill(A[0]), strictness)
      expect([state.marks.length, state.misses, state.tries, acceptedCount(state)]).toEqual([9, 0, [], 1])
    })
  },
)

it.each(['standard', 'exact'])(
  'the %s level still wants each stroke from its start, by itself',
  (strictness) => {
    expect(trace('し', [part(SHI, 0.4, 1)], strictness).misses).toBe(1)
    expect(trace('し', [[...SHI, ...backwards(SHI)]], strictness).misses).toBe(1)
    expect(trace('あ', [[...A[0], ...A[1]]], strictness).misses).toBe(1)
  },
)
