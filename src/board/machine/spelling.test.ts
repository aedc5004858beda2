import { describe, expect, test } from 'vitest'
import { modelOf } from '../../kana/models'
import { transition, waitOf } from './machine'
import { openLetter } from './state'

const send = (state, ...types: string[]) => types.reduce((now, type) => transition(now, { type }), state)
const drawn = (state, kana: string, count?: number) =>
  modelOf(kana)
    .slice(0, count)
    .reduce(
      (now, { points }) =>
        transition(now, {
          type: 'stroke',
          ink: { crayon: 'blue', points, times: points.map((_, at) => at * 10) },
        }),
      state,
    )
const written = (state, kana: string, count?: number) => send(drawn(state, kana, count), 'answer')
const helpOf = ({ clues, step }) => [clues, step]

describe('in a word that she spells', () => {
  const square = openLetter('ね', 5, 'gentle', 'spelling')

  test('help comes as two clues and then the guide, whether she asks or writes another letter', () => {
    const steps = [
      [1, 5],
      [2, 5],
      [2, 2],
    ]
    expect([1, 2, 3].map((count) => helpOf(send(square, ...Array(count).fill('show'))))).toEqual(steps)
    expect(
      ['こ', 'こつ', 'こつれ'].map((wrong) =>
        helpOf([...wrong].reduce((now, kana) => written(now, kana), square)),
      ),
    ).toEqual(steps)
  })

  test('another letter is wiped, and is not held against the one that was due', () => {
    const after = written(square, 'こ')
    expect(after).toMatchObject({ marks: [], reply: { kind: 'clue' } })
    expect(written(after, 'ね').attempt).toMatchObject({ step: 5, misses: 0, confusions: [], mistakes: [] })
  })

  test('what she has begun stays when she asks for a clue, and the guide can be traced to the end', () => {
    expect(send(drawn(square, 'ね', 1), 'show').marks).toHaveLength(1)
    expect(drawn(send(square, 'show', 'show', 'show'), 'ね').attempt).toMatchObject({ began: 5, step: 2 })
  })

  test('a whole letter is taken sooner than on the board, so that the next square is ready', () => {
    expect(waitOf(drawn(square, 'ね'))).toBeLessThan(waitOf(drawn(openLetter('ね', 5, 'gentle'), 'ね')) / 2)
  })
})

describe('a new letter', () => {
  test('that is asked from memory shows its model after one miss, or if she waits', () => {
    const check = openLetter('ね', 5, 'gentle', 'new')
    expect([written(check, 'し').step, send(check, 'nudge').step]).toEqual([4, 4])
    expect(send(openLetter('ね', 5, 'gentle'), 'nudge').step).toBe(5)
  })

  test('that she copies is written for her first', () => {
    expect([openLetter('ね', 4, 'gentle', 'new').reply, openLetter('ね', 4, 'gentle').reply]).toEqual([
      { kind: 'demonstration' },
      null,
    ])
  })
})
