import { describe, expect, it } from 'vitest'
import { seeded } from '../../geometry/chance'
import { scribble, strokesOf, traced } from '../../judge/testChild'
import { lettersOf } from '../../kana/chart'
import { PAUSE_MS } from '../pause'
import { savedOf } from '../saved'
import { inkOf, SCRIBBLE, strokeOf } from '../testing'
import { SNAIL_WRITES_AFTER } from './answers'
import { openSpelling, resumed, transition, waitOf } from './machine'
import { inksTaken, openSquares } from './state'

const word = (text, step = 5) =>
  openSpelling(
    [...text].map((kana) => ({ kana, step })),
    'gentle',
    ['hiragana'],
  )
const send = (state, ...types) => types.reduce((now, type) => transition(now, { type }), state)
const drawn = (state, ink, at = state.sheet.due) =>
  ink.reduce((now, stroke) => transition(now, { type: 'stroke', at, stroke }), state)
const written = (state, text) =>
  [...text].reduce((now, kana) => send(drawn(now, inkOf(kana)), 'paused'), state)
const inks = ({ sheet }) => sheet.squares.map(({ ink }) => ink)
const helpOf = ({ wanted: [{ clues, step }] }) => [clues, step]
const DOT = strokeOf([[50, 50]])

describe('a quick writer', () => {
  it('loses no stroke in the next square, and each letter is taken as she leaves it', () => {
    const quick = [...'さくら'].reduce((now, kana, at) => drawn(now, inkOf(kana), at), word('さくら'))
    expect(inks(quick)).toEqual([...'さくら'].map(inkOf))
    expect(openSquares(quick)).toEqual([2])
    expect(send(quick, 'paused').sheet).toMatchObject({ due: null, helped: false })
  })

  it('keeps her second letter when the first was wrong', () => {
    const after = send(drawn(drawn(word('ねこ'), inkOf('ぬ')), inkOf('こ'), 1), 'paused')
    expect([inks(after), after.sheet.due, inksTaken(after)]).toEqual([[[], inkOf('こ')], 0, []])
    expect(inksTaken(written(after, 'ね'))).toEqual([...'ねこ'].map(inkOf))
  })

  it('is told of the ゛ that she left off an earlier letter, and gets a clue if she taps ✓', () => {
    const told = send(drawn(drawn(word('ぶた'), inkOf('ふ')), inkOf('た'), 1), 'paused')
    expect(told.reply).toMatchObject({ taken: [1], help: 'oneMore' })
    expect(send(told, 'done').reply.help).toBe('clue')
  })

  it('keeps a right letter if she leaves before it is answered', () => {
    expect(inksTaken(send(drawn(word('ねこ'), inkOf('ね')), 'left'))).toEqual([inkOf('ね')])
  })
})

describe('another letter', () => {
  it('is answered within 2.2 s, and one that could be her beginning within 3 s', () => {
    const waits = [...'あぬのわん'].map((kana) => waitOf(drawn(word('さくら'), inkOf(kana))))
    expect(Math.max(...waits)).toBeLessThanOrEqual(PAUSE_MS.mayGoOn)
    expect(waitOf(drawn(word('がけ'), inkOf('か')))).toBe(3000)
  })

  it('that could be her beginning is wiped only if she is urged on and adds nothing', () => {
    const urged = written(word('あめ'), 'ー')
    expect([urged.reply.help, inks(urged)[0], waitOf(urged)]).toEqual(['goOn', inkOf('ー'), 4000])
    expect(send(urged, 'paused').reply).toMatchObject({ help: 'clue', fading: { 0: inkOf('ー') } })
  })

  it('is wiped, and is not held against the one that was due', () => {
    const after = written(word('ねこ'), 'こ')
    expect([inks(after)[0], after.reply]).toEqual([
      [],
      { taken: [], help: 'clue', fading: { 0: inkOf('こ') } },
    ])
    expect(written(after, 'ね').wanted[0].attempt).toMatchObject({
      step: 5,
      misses: 0,
      confusions: [],
      mistakes: [],
    })
  })

  it('brings two clues and then the guide, as asking does', () => {
    const steps = [
      [1, 5],
      [2, 5],
      [2, 2],
    ]
    expect([1, 2, 3].map((count) => helpOf(send(word('ねこ'), ...Array(count).fill('show'))))).toEqual(steps)
    expect(['こ', 'こつ', 'こつれ'].map((wrong) => helpOf(written(word('ねこ'), wrong)))).toEqual(steps)
  })
})

describe('a slow writer', () => {
  it('loses no ink by pausing between the strokes of a letter', () => {
    const wiped = [...'あおきなふほやがぽ'].filter((kana) => {
      const slow = inkOf(kana).reduce(
        (now, stroke) => send(drawn(now, [stroke], 0), 'paused'),
        word(kana + 'ん'),
      )
      return inks(slow)[0].length !== inkOf(kana).length || openSquares(slow).includes(0)
    })
    expect(wiped).toEqual([])
    expect(send(drawn(word('ねこ'), inkOf('ね').slice(0, 1)), 'paused').sheet.helped).toBe(false)
  })

  it('is told that her か lacks a stroke, which is help', () => {
    const told = send(drawn(word('がけ'), inkOf('か')), 'paused')
    expect([told.reply.help, told.sheet.helped, inks(told)[0]]).toEqual(['oneMore', true, inkOf('か')])
  })

  it('keeps what she has begun when she asks for a clue, and can trace the guide to the end', () => {
    expect(inks(send(drawn(word('ねこ'), inkOf('ね').slice(0, 1)), 'show'))[0]).toHaveLength(1)
    expect(written(send(word('ねこ'), 'show', 'show', 'show'), 'ね').wanted[0].attempt).toMatchObject({
      began: 5,
      step: 2,
    })
  })
})

describe('a letter that has been taken', () => {
  const one = written(word('ねこ'), 'ね')

  it('can be undone stroke by stroke, or rubbed out, and is still one attempt', () => {
    const undone = send(one, 'undo')
    expect([inks(undone)[0], undone.sheet.due, waitOf(undone)]).toEqual([inkOf('ね').slice(0, 1), 0, null])
    expect(send(drawn(undone, inkOf('ね').slice(1)), 'paused').wanted[0].attempt).toBe(one.wanted[0].attempt)
    expect([inks(send(one, 'clear'))[0], openSquares(send(one, 'clear', 'undo'))]).toEqual([[], [1]])
  })

  it('is not spoilt by a scribble over it, nor is a stray tap a try', () => {
    const after = send(drawn(drawn(one, [SCRIBBLE], 0), [DOT], 1), 'paused')
    expect([inks(after), after.sheet.due, after.sheet.helped]).toEqual([[inkOf('ね'), []], 1, false])
  })
})

describe('she cannot get stuck', () => {
  it('tracing clumsily', () => {
    const chance = seeded('spelling')
    const left = lettersOf('hiragana').filter((kana) => {
      const ink = strokesOf(kana).flatMap((stroke) => traced(stroke, chance).map(strokeOf))
      return send(drawn(word(kana, 2), ink), 'paused').sheet.due !== null
    })
    expect(left).toEqual([])
  })

  it('scribbling with no pause: clues, the guide, and then the snail’s letter, which is not hers', () => {
    const chance = seeded('scribbles')
    let state = word('ねこ')
    for (let count = 0; count < 3 * (3 + SNAIL_WRITES_AFTER) && state.sheet.due === 0; count++)
      state = drawn(state, [strokeOf(scribble(300, chance))], 0)
    expect([state.reply.help, inksTaken(state)]).toEqual(['together', [[]]])
    expect(state.wanted[0].attempt).toMatchObject({ helped: true, ink: [], step: 2 })
  })

  it('only tapping', () => {
    expect(drawn(word('ねこ'), Array(16).fill(DOT)).wanted[0].clues).toBe(1)
  })
})

describe('a word that she left', () => {
  it('has its letters, its guide and the stroke that she had begun', () => {
    const left = drawn(send(written(word('さくら'), 'さく'), 'show', 'show', 'show'), inkOf('ら').slice(0, 1))
    const back = resumed(word('さくら'), [], savedOf(left.sheet))
    expect([inks(back), back.sheet.due, back.sheet.helped]).toEqual([inks(left), 2, true])
    expect(back.wanted.map(({ step, attempt }) => [step, attempt])).toEqual([
      [5, undefined],
      [5, undefined],
      [2, undefined],
    ])
  })

  it('can still be spelt alone, unless its sheet is lost', () => {
    const saved = savedOf(written(word('ねこ'), 'ね').sheet)
    const helped = [saved, undefined].map((sheet) => resumed(word('ねこ'), [inkOf('ね')], sheet).sheet.helped)
    expect(helped).toEqual([false, true])
  })

  it('is not taken for another word', () => {
    expect(inks(resumed(word('ねぎ'), [], savedOf(written(word('ねこ'), 'ね').sheet)))).toEqual([[], []])
  })
})
