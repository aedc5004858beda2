import { describe, expect, it } from 'vitest'
import { seeded } from '../../geometry/chance'
import { boundsOf, lengthOf, respace } from '../../geometry/polyline'
import { ALL_KANA, plainLetters } from '../../kana/chart'
import { letterOf } from '../../kana/letters'
import { backwards, part, scribble, shifted, strokesOf, wobbled } from '../testChild'
import { coachLetter } from './coach'
import { roomsChanged } from './rooms'
import { spoil } from './spoil'
import { isSameTip, plainTip, tipOf } from './tip'

const coached = (kana, lines) => coachLetter(letterOf(kana), lines)
const tipFor = (kana, lines) => {
  const tip = tipOf(coached(kana, lines))
  return tip && plainTip(tip)
}

const CASES = [
  ['つ', { fault: 'small' }],
  ['ょ', { fault: 'off-centre' }],
  ['ゃ', { fault: 'large' }],
  ['は', { fault: 'wide' }],
  ['ネ', { fault: 'tall' }],
  ['き', { fault: 'tilted' }],
  ['ま', { fault: 'short', stroke: 0 }],
  ['う', { fault: 'long', stroke: 0 }],
  ['ホ', { fault: 'misplaced', stroke: 0, way: 'up' }],
  ['け', { fault: 'no-hook', stroke: 0 }],
  ['な', { fault: 'loop', stroke: 3, way: 'larger' }],
  ['ほ', { fault: 'loop', stroke: 3, way: 'smaller' }],
  ['に', { fault: 'straight', stroke: 2 }],
  ['ミ', { fault: 'slanted', stroke: 2 }],
]

it('has nothing to say of any letter written as its model, with a little tremor', () => {
  const chance = seeded('neat')
  const remarked = ALL_KANA.filter((kana) =>
    tipFor(
      kana,
      strokesOf(kana).map((line) => wobbled(line, 0.5, chance)),
    ),
  )
  expect(remarked).toEqual([])
})

describe.each(CASES)('%s with %j', (kana, tip) => {
  const lines = spoil(letterOf(kana), tip)

  it('is told so, in any stroke order and direction', () => {
    expect(tipFor(kana, lines)).toEqual(tip)
    expect(tipFor(kana, lines.map(backwards).reverse())).toEqual(tip)
  })

  it('scores higher once mended as shown, and that fault is gone', () => {
    const before = coached(kana, lines)
    const after = coached(kana, tipOf(before).mended())
    expect(after.score).toBeGreaterThan(before.score)
    expect(after.findings.filter((each) => isSameTip(each, tip) && each.strength >= 1)).toEqual([])
  })
})

it('finds a corner in a curve, and lines that should cross and do not', () => {
  const worth = (kana, tip) =>
    coached(kana, spoil(letterOf(kana), tip))
      .findings.filter(({ strength }) => strength >= 1)
      .map(plainTip)
  expect(worth('う', { fault: 'pointed', stroke: 1 })).toContainEqual({ fault: 'pointed', stroke: 1 })
  expect(worth('す', { fault: 'no-cross', stroke: 1 })).toContainEqual({ fault: 'no-cross', stroke: 1 })
})

it('asks a tiny つ in a corner to grow, and shows it filling its square', () => {
  const tiny = strokesOf('つ').map((line) => line.map(([x, y]) => [x / 3, y / 3]))
  const tip = tipOf(coached('つ', tiny))
  const { left, right } = boundsOf(tip.mended())
  expect([tip.fault, left < 20, right > 85]).toEqual(['small', true, true])
})

it('does not tilt a し that stands plumb, however its tail rises', () => {
  const plumb = respace(
    [
      [35, 15],
      [35, 75],
      [42, 90],
      [56, 92],
      [72, 80],
      [82, 58],
    ],
    1,
  )
  expect(tipFor('し', [plumb])?.fault).not.toBe('tilted')
})

it('does not take a lift in the middle of a stroke, or two strokes run together, for a fault', () => {
  const [bar, upright, curl] = strokesOf('あ')
  expect(tipFor('あ', [bar, upright, part(curl, 0, 0.5), part(curl, 0.5, 1)])).toBeNull()
  const [across, slant, bowl] = strokesOf('さ')
  expect(tipFor('さ', [across, [...slant, ...bowl]])).toBeNull()
})

it('mends one stroke and leaves the others as she drew them, and lights the room where it changes', () => {
  const coaching = coached('け', spoil(letterOf('け'), { fault: 'no-hook', stroke: 0 }))
  const [lines, mended] = [coaching.lines.map(({ line }) => line), tipOf(coaching).mended()]
  expect(mended.map((line, at) => Math.abs(lengthOf(line) - lengthOf(lines[at])) > 1)).toEqual([
    true,
    false,
    false,
  ])
  expect(roomsChanged(lines, mended, 'no-hook')).toEqual([[0, 54.5]])
})

it('gives a score from 0 to 1 for any ink at all', () => {
  const chance = seeded('any')
  const inks = [
    [],
    [[]],
    [[[5, 5]]],
    [
      [
        [NaN, 1],
        [40, 40],
      ],
    ],
    [
      [
        [0, 0],
        [1e9, 1e9],
      ],
    ],
    strokesOf('ぬ').map((line) => shifted(line, 500, 0)),
  ]
  for (const kana of [...plainLetters('hiragana'), 'ぽ', 'ー'])
    for (const lines of [...inks, [scribble(80, chance)], [scribble(30, chance), scribble(9, chance)]]) {
      const { score, findings } = coached(kana, lines)
      expect(score >= 0 && score <= 1, kana).toBe(true)
      expect(findings.filter(({ strength }) => Number.isNaN(strength))).toEqual([])
    }
})
