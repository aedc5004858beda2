import { expect, test } from 'vitest'
import { letterOf } from '../../kana/letters'
import { coverage } from './coverage'
import { backwards, part, shifted, strokesOf } from '../testChild'

const line = strokesOf('し')[0]!

test('her tries add up, in any direction', () => {
  const [top, foot] = [part(line, 0, 0.3), backwards(part(line, 0.7, 1))]
  expect(coverage(letterOf('し'), 0, [top])).toBeCloseTo(0.37, 1)
  expect(coverage(letterOf('し'), 0, [top, top, top])).toBe(coverage(letterOf('し'), 0, [top]))
  expect(coverage(letterOf('し'), 0, [top, foot])).toBeCloseTo(0.75, 1)
  expect(coverage(letterOf('し'), 0, [backwards(line)])).toBe(1)
})

test('a quick swipe counts between its few points', () => {
  const bar = strokesOf('ー')[0]!
  expect(coverage(letterOf('ー'), 0, [[bar[0]!, bar[bar.length - 1]!]])).toBe(1)
})

test('taps, and ink far from the stroke, cover nothing', () => {
  expect(
    coverage(
      letterOf('し'),
      0,
      line.map((point) => [point]),
    ),
  ).toBe(0)
  expect(coverage(letterOf('し'), 0, [shifted(line, -25, 25)])).toBe(0)
})
