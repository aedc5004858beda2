import { describe, expect, test } from 'vitest'
import { ALL_KANA } from '../../kana/chart'
import { newChild, type Child, type LetterProgress } from '../child'
import { freeLetters } from './freeLetters'
import { startingSide, strokeNames } from './strokeNames'
import { knownOverTime, lettersFor, secondsByDay, masteryOf, totalsOf } from './totals'
import { usualMistake, weakLetters } from './usualMistake'

const TODAY = '2026-04-20'
const letter = (more: Partial<LetterProgress> = {}): LetterProgress => ({
  step: 2,
  metOn: '2026-04-01',
  lastOn: '2026-04-10',
  dueOn: TODAY,
  recalledOn: null,
  knownOn: null,
  written: 4,
  mistakes: {},
  slips: {},
  confusions: {},
  ...more,
})
const child = (more: Partial<Child>): Child => ({ ...newChild('a'), ...more })
const names = (kana: string) => strokeNames(kana).map(({ shape, place }) => `${place ?? ''} ${shape}`.trim())

describe('strokes in a parent’s words', () => {
  test.each([
    ['も', ['long', 'top crossbar', 'bottom crossbar']],
    ['は', ['upright', 'crossbar', 'long']],
    ['ぱ', ['upright', 'crossbar', 'long', 'ring']],
    ['づ', ['long', 'left tick', 'right tick']],
    ['ミ', ['top short', 'bottom short', 'slant']],
    ['く', ['only']],
  ])('%s', (kana, expected) => expect(names(kana)).toEqual(expected))

  test('no two strokes of a letter share a name', () => {
    expect(ALL_KANA.filter((kana) => new Set(names(kana)).size < names(kana).length)).toEqual([])
  })

  test('a small letter is described as its large one', () => expect(names('ゃ')).toEqual(names('や')))

  test('the sweep of シ starts on the left, and that of ツ at the top', () => {
    expect([startingSide('シ', 2), startingSide('ツ', 2), startingSide('ぱ', 3)]).toEqual([
      'left',
      'top',
      null,
    ])
  })
})

describe('her usual mistake', () => {
  test('a clean letter has none', () => expect(usualMistake('も', letter())).toBeNull())

  test('starting も with a crossbar is named, though she strays a little more often', () => {
    const counts = letter({ mistakes: { order: 4, wrong: 6 }, slips: { '0>1': 3, '1>2': 1 } })
    expect(usualMistake('も', counts)).toEqual({ kind: 'swaps', due: 0, drew: 1, count: 3 })
  })

  test('a stroke drawn backwards is named', () => {
    const counts = letter({ mistakes: { backwards: 2, order: 1 }, slips: { '1<': 2, '0>1': 1 } })
    expect(usualMistake('い', counts)).toEqual({ kind: 'reverses', stroke: 1, count: 2 })
  })

  test('a look-alike says more than a mirror image seen as often', () => {
    const counts = letter({ mistakes: { mirrored: 2 }, confusions: { ち: 2 } })
    expect(usualMistake('さ', counts)).toEqual({ kind: 'confuses', other: 'ち', count: 2 })
  })

  test('counts that name no stroke of the letter give the general mistake', () => {
    const counts = letter({ mistakes: { order: 2 }, slips: { '0>7': 2, junk: 5 }, confusions: { '<b>': 9 } })
    expect(usualMistake('い', counts)).toEqual({ kind: 'order', count: 2 })
  })
})

test('her weak letters come worst first, without those she has mastered or cannot open', () => {
  const letters = {
    あ: letter({ mistakes: { wrong: 3 } }),
    ぬ: letter({ mistakes: { wrong: 3 }, confusions: { め: 4 } }),
    く: letter({ mistakes: { wrong: 1 } }),
    も: letter({ mistakes: { order: 9 }, step: 5, knownOn: TODAY }),
    ね: letter({ mistakes: { order: 5 }, step: 3, knownOn: TODAY }),
    シ: letter({ mistakes: { order: 9 } }),
  }
  expect(weakLetters(child({ letters }), 5)).toEqual(['ぬ', 'ね', 'あ'])
  expect(weakLetters(child({ letters }), 1)).toEqual(['ぬ'])
})

describe('her progress in figures', () => {
  const letters = {
    く: letter({ knownOn: '2026-04-05' }),
    し: letter({ knownOn: '2026-04-05' }),
    つ: letter({ knownOn: '2026-04-09' }),
    の: letter(),
  }

  test('a known letter stays known while help is back', () => {
    const masteries = [...'ねのく'].map((kana) => masteryOf(child({ letters }), new Map(), kana))
    expect(masteries).toEqual(['new', 2, 'known'])
  })

  test('a letter that she wrote only on the paper is on the way, and moves no step', () => {
    const free = freeLetters([
      { text: 'ねこの', day: TODAY, helped: false },
      { text: 'ね?ねケ', day: '2026-04-12', helped: true },
    ])
    expect(free.get('ね')).toEqual({ count: 3, unguided: 1, firstOn: '2026-04-12', lastOn: TODAY })
    expect([...'ねの'].map((kana) => masteryOf(child({ letters }), free, kana))).toEqual(['free', 2])
    expect(totalsOf(child({ letters }), free, TODAY)).toMatchObject({ known: 3, learning: 3, lastOn: TODAY })
  })

  test('the plot runs from her first day to today', () => {
    expect(knownOverTime(child({ letters }), TODAY).map(({ day, value }) => `${day} ${value}`)).toEqual([
      '2026-04-01 0',
      '2026-04-05 2',
      '2026-04-09 3',
      '2026-04-20 3',
    ])
  })

  test('a clock set back hides no known letter', () => {
    expect(knownOverTime(child({ letters }), '2020-01-01').pop()).toEqual({ day: '2026-04-09', value: 3 })
  })

  test('days without practice are there, as nothing', () => {
    const days = secondsByDay(child({ seconds: { '2026-04-19': 90 } }), TODAY, 3)
    expect(days.map(({ value }) => value)).toEqual([0, 90, 0])
  })

  test('the week is seven days, and ten seconds count as a minute', () => {
    const seconds = { '2026-04-13': 600, '2026-04-14': 300, [TODAY]: 10 }
    expect(totalsOf(child({ letters, seconds }), new Map(), TODAY)).toEqual({
      known: 3,
      neat: 0,
      learning: 1,
      read: 0,
      weekMinutes: 6,
      lastOn: TODAY,
    })
  })

  test('katakana join her letters once switched on, and ー is there once', () => {
    expect(lettersFor(newChild('a'))).toHaveLength(81)
    expect(lettersFor(newChild('a', { katakana: true }))).toHaveLength(161)
  })
})
