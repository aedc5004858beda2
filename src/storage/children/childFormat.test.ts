import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { newChild, type Child } from '../../learning/child'
import { doLesson, FIRST_DAY, FIRST_TASKS } from '../../learning/testing'
import { packChild, unpackChild } from './childFormat'
import { blankChild, stampChanges } from './stamps'

const leftAfter = (tasks: number) =>
  stampChanges(blankChild('a'), doLesson(newChild('a'), FIRST_DAY, {}, tasks).child, 0)

test.each([
  [FIRST_TASKS.toChoice, false],
  [FIRST_TASKS.toChoice + 1, true],
])('after %i tasks the words on offer are saved, and that she has chosen is %s', (tasks, chosen) => {
  const stamped = leftAfter(tasks)
  const { lesson } = unpackChild('a', packChild(stamped), vi.fn()).child
  expect(lesson).toEqual(stamped.child.lesson)
  expect(lesson?.offer?.chosen).toBe(chosen)
})

test('an offer of too many words is damage, and her lesson goes on without it', () => {
  const onDamage = vi.fn()
  const saved = {
    ...(packChild(leftAfter(FIRST_TASKS.toChoice)) as object),
    offer: [0, 'いぬ', 'ねこ', 'うし', 'くま'],
  }
  const { lesson } = unpackChild('a', saved, onDamage).child
  expect([lesson?.done, lesson?.offer, onDamage.mock.calls.length]).toEqual([6, undefined, 1])
})

const WRITTEN = { firstOn: FIRST_DAY, lastOn: FIRST_DAY, spot: null }

test('her words and her own words are saved in whatever script they are', () => {
  const character = fc.constantFrom(...'山一ねコ07a 𠮷😀')
  const texts = fc.uniqueArray(fc.string({ unit: character, minLength: 1, maxLength: 12 }), { minLength: 1 })
  fc.assert(
    fc.property(texts, (texts) => {
      const child: Child = {
        ...newChild('a', { katakana: true }),
        words: Object.fromEntries(texts.map((text) => [text, WRITTEN])),
        ownWords: texts.map((text) => ({ text, kind: 'word' })),
      }
      const saved = JSON.stringify(packChild(stampChanges(blankChild('a'), child, 0)))
      expect(unpackChild('a', JSON.parse(saved), vi.fn()).child).toEqual(child)
    }),
    { seed: 1 },
  )
})

test.each(['__proto__', 'constructor', 'ね\ufffd', ''])('a saved word of “%s” is damage', (text) => {
  const onDamage = vi.fn()
  const saved = { ...(packChild(blankChild('a')) as object), words: [[text, 1, 2]] }
  expect(Object.keys(unpackChild('a', saved, onDamage).child.words)).toEqual([])
  expect(onDamage).toHaveBeenCalledOnce()
})
