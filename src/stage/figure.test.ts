import { describe, expect, it } from 'vitest'
import type { Ink } from '../geometry/ink'
import { newChild } from '../learning/child'
import { recordWord } from '../learning/progress'
import type { Look } from '../words/changes'
import { shownAfterWriting, shownFigure, type HerFigures } from './figure'
import { latestThings } from './latestThings'
import { lookAfterWriting } from './look'

const drawing: Ink = [{ points: [[50, 50]], times: [0], crayon: 'red' }]
const HERS: HerFigures = {
  name: { text: 'ゆい', animal: 'koala' },
  looks: { ねこ: { colour: 'red' } },
  drawings: { もけ: drawing },
}

describe('what is shown', () => {
  it.each([
    ['たこ', { picture: 'octopus' }, false],
    ['ゆい', { picture: 'koala' }, false],
    ['もけ', { drawing }, false],
    ['ゆうた', { picture: 'glowing-star' }, true],
  ])('for %s is its picture, her animal, her drawing or a star', (thing, art, isUndrawn) => {
    expect(shownFigure(HERS, thing)).toMatchObject({ art, isUndrawn })
  })

  it('for her name is her own picture of herself, once she has drawn one', () => {
    expect(shownFigure({ ...HERS, drawings: { ゆい: drawing } }, 'ゆい').art).toEqual({ drawing })
  })

  it('for a girl named もも is the peach', () => {
    const name = { text: 'もも', animal: 'koala' }
    expect(shownFigure({ ...HERS, name }, 'もも').art).toEqual({ picture: 'peach' })
  })

  it('is offered latest first, with her creature and herself, and no word that she has yet to draw', () => {
    const written = [
      ['くつ', 3],
      ['もけ', 1],
      ['ゆい', 2],
      ['ゆうた', 2],
      ['とら', 3],
    ] as const
    const { words } = written.reduce(
      (she, [word, day]) => recordWord(she, word, `2026-04-0${day}`),
      newChild('yui'),
    )
    expect(latestThings(words, [{ text: 'もけ', since: 0 }], 'ゆい')).toEqual([
      'とら',
      'くつ',
      'ゆい',
      'もけ',
    ])
  })
})

describe('a look', () => {
  const after = (...said: Look[]) => said.reduce((look, later) => lookAfterWriting(look, later), {})

  it('is added to: あかいねこ, then ねこがとぶ, is a red cat that flies', () => {
    const { look } = shownAfterWriting(HERS, { thing: 'ねこ', look: { motion: 'flies' } })
    expect(look).toEqual({ colour: 'red', motion: 'flies' })
  })

  it('gives way only to a word of the same sort', () => {
    expect(after({ colour: 'red', size: 'big' }, { colour: 'blue' })).toEqual({ colour: 'blue', size: 'big' })
  })

  it('outlasts a plain ねこ, which wakes a sleeping cat but does not ground a flying one', () => {
    expect(after({ colour: 'red', motion: 'sleeps' }, {})).toEqual({ colour: 'red' })
    expect(after({ trait: 'hurt' }, {})).toEqual({})
    expect(after({ trait: 'cute' }, {})).toEqual({ trait: 'cute' })
    expect(after({ count: 3, motion: 'flies' }, {})).toEqual({ count: 3, motion: 'flies' })
  })
})
