import { describe, expect, test } from 'vitest'
import { seeded } from '../../geometry/chance'
import { beatsOf } from '../../kana/beats'
import { lettersOf } from '../../kana/chart'
import { pairOf } from '../../words/pairs'
import { wordOf } from '../../words/words'
import { newChild } from '../child'
import { roundsOf } from '../games/rounds'
import { lookAlike, soundAlike } from '../lookAlikes'
import { recordStage, recordWord } from '../progress'
import { hasMet, isRead, recordReading } from '../reading'
import { dueSpecial, taughtSpecials } from '../specials'
import { FIRST_DAY, write } from '../testing'
import { PLAY_KINDS, PLAY_NAMES } from './kinds'

const met = (letters: string | string[], settings = {}) => write(newChild('a', settings), letters, FIRST_DAY)
const ALL = met(lettersOf('hiragana'))
const offers = (kind, child, venue = 'lesson') =>
  PLAY_KINDS[kind].offers(child, { chance: seeded(1), venue, isMet: (kana) => hasMet(child, kana) })
const choicesOf = (kind, child, about) => PLAY_KINDS[kind].tasks(child, about, 'lesson')[0].choices
const others = (kind, child, about) => choicesOf(kind, child, about).slice(1)
const answered = (kind, child, about, outcome, task = 0) =>
  PLAY_KINDS[kind].record(child, about, { task, outcome }, FIRST_DAY)
const reading = (child, text, times) =>
  Array.from({ length: times }).reduce((she) => recordReading(she, text, 'unaided'), child)
const confuses = (child, kana, wrote) => write(child, kana, FIRST_DAY, { confusions: [...wrote] })

describe('as a game', () => {
  test.each(PLAY_NAMES)('%s has rounds, each with a choice, on her first day', (kind) => {
    const rounds = roundsOf(kind, newChild('a'), seeded(1))
    expect(new Set(rounds).size).toBeGreaterThanOrEqual(2)
    for (const about of rounds) {
      const [task] = PLAY_KINDS[kind].tasks(newChild('a'), about, 'game')
      if (task.type === 'choose') expect(task.choices.length).toBeGreaterThan(task.answers.length)
    }
  })

  test.each(PLAY_NAMES.filter((kind) => !['pair', 'line', 'beats', 'particle', 'sentence'].includes(kind)))(
    '%s keeps to the letters that she has met',
    (kind) => {
      const child = met('しつくのてひ')
      const rounds = roundsOf(kind, child, seeded(2))
      const tiles =
        kind === 'find' || kind === 'build' ? rounds.flatMap((about) => choicesOf(kind, child, about)) : []
      expect([...rounds, ...tiles].join('')).toMatch(/^[しつくのてひ]+$/)
    },
  )
})

describe('finding a letter', () => {
  test('is among unlike letters at first, and among its look-alikes later', () => {
    expect(others('find', ALL, 'わ').filter((kana) => lookAlike('わ', kana))).toEqual([])
    expect(others('find', reading(ALL, 'わ', 2), 'わ').sort()).toEqual(['ね', 'れ'])
  })

  test('asks first for one that she confuses, beside what she wrote instead', () => {
    const child = confuses(ALL, 'こ', 'い')
    expect([offers('find', child)[0], others('find', child, 'こ')[0]]).toEqual(['こ', 'い'])
  })

  test.each(['おを', 'じぢ', 'ずづ', 'あア', 'つっ'])('never offers %s together', ([a, b]) => {
    const child = confuses(
      confuses(met([a, b, 'の'], { katakana: true }), a, `${b}${b}の`),
      'も',
      `${a}${a}${b}`,
    )
    expect(others('find', child, a).sort()).toEqual(['の', 'も'])
    expect(others('find', child, 'も')).toEqual([a, 'の'])
  })

  test('offers katakana only when it is switched on', () => {
    expect(others('find', confuses(met('ニい'), 'こ', 'ニい'), 'こ')).toEqual(['い'])
    expect(others('find', confuses(met('ツ', { katakana: true }), 'シ', 'ツ'), 'シ')).toEqual(['ツ'])
  })
})

test('only one picture has the first sound, and it has it as a whole beat', () => {
  const letters = offers('first-sound', ALL)
  expect(letters.length).toBeGreaterThan(40)
  for (const kana of letters) {
    const [answer, ...wrong] = choicesOf('first-sound', ALL, kana)
    expect([beatsOf(answer)[0].text, wrong.length]).toEqual([kana, 2])
    expect([...wrong.join('')].filter((each) => soundAlike(each, kana))).toEqual([])
  }
})

describe('reading a word', () => {
  test('the wrong pictures begin with another letter at first, and later with the same', () => {
    expect(others('read', ALL, 'かめ').map((text) => text[0])).not.toContain('か')
    expect(others('read', reading(ALL, 'か', 2), 'かめ').map((text) => text[0])).toEqual(['か', 'か'])
  })

  test('no wrong picture is the same kind of thing, which the word might name too', () => {
    for (const text of offers('read', ALL))
      expect(new Set(choicesOf('read', ALL, text).map((each) => wordOf(each).kind)).size).toBe(3)
  })
})

describe('the letters that she reads', () => {
  const readsAfter = (outcomes: string[], from = ALL) =>
    isRead(outcomes.reduce((she, outcome) => answered('find', she, 'く', outcome), from).letters['く'])

  test('take three right choices, and none with help', () => {
    expect([readsAfter(['unaided', 'helped', 'unaided']), readsAfter(Array(3).fill('unaided'))]).toEqual([
      false,
      true,
    ])
  })

  test('do not come by guessing right one time in three', () => {
    expect(readsAfter(Array(20).fill(['missed', 'missed', 'unaided']).flat())).toBe(false)
  })

  test('take one right choice if she writes them by heart', () => {
    const known = write(write(ALL, 'くくくく', FIRST_DAY), 'く', '2026-04-02')
    expect([readsAfter([], known), readsAfter(['unaided'], known)]).toEqual([false, true])
  })
})

describe('a word', () => {
  const traced = recordWord(met('くつしの'), 'くつ', FIRST_DAY)
  const built = answered('build', traced, 'くつ', 'unaided')
  const ready = write(built, 'くつくつくつ', FIRST_DAY)

  test('is built once she has traced it, until she builds it with no miss', () => {
    const after = [met('くつ'), traced, answered('build', traced, 'くつ', 'missed'), built]
    expect(after.map((child) => offers('build', child))).toEqual([[], ['くつ'], ['くつ'], []])
  })

  test('is spelt once it is built and its letters need no guide', () => {
    const after = [write(traced, 'くつくつくつ', FIRST_DAY), built, ready]
    expect(after.map((child) => offers('spell', child))).toEqual([[], [], ['くつ']])
  })

  test('is spelt alone only at its last letter and with no help, and stays so', () => {
    const stage = (outcome, task) => answered('spell', ready, 'くつ', outcome, task).words['くつ'].stage
    expect([stage('unaided', 0), stage('helped', 1), stage('unaided', 1)]).toEqual([
      'built',
      'built',
      'spelt',
    ])
    const spelt = recordStage(ready, 'くつ', 'spelt')
    expect(
      recordWord(answered('build', spelt, 'くつ', 'unaided'), 'くつ', FIRST_DAY).words['くつ'].stage,
    ).toBe('spelt')
  })
})

describe('special beats', () => {
  test('wait until she has met all 46', () => {
    const child = met(lettersOf('hiragana').filter((kana) => kana !== 'ぬ'))
    expect(offers('pair', child)).toEqual([])
    expect(answered('pair', child, 'かぎ', 'unaided').specials).toBe(0)
  })

  test.each([
    ['unaided', 2],
    ['missed', 4],
  ])('come one at a time, and are in no other play before: %s, in %i turns each', (outcome, turns) => {
    let child = ALL
    const order = []
    while (dueSpecial(child)) {
      const used = offers('beats', child).flatMap((text) => beatsOf(text).flatMap(({ specials }) => specials))
      expect(new Set(used)).toEqual(new Set(taughtSpecials(child)))
      const [about] = offers('pair', child)
      order.push(pairOf(about).special)
      child = answered('pair', child, about, outcome)
    }
    expect(order).toEqual(
      ['mark', 'n', 'stop', 'long', 'glide'].flatMap((special) => Array(turns).fill(special)),
    )
  })
})
