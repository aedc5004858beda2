import { expect, test, vi } from 'vitest'
import { newChild } from '../../learning/child'
import { doLesson, FIRST_DAY } from '../../learning/testing'
import { packChild, unpackChild } from './childFormat'
import { blankChild, stampChanges } from './stamps'

const leftAfter = (tasks: number) =>
  stampChanges(blankChild('a'), doLesson(newChild('a'), FIRST_DAY, {}, tasks).child, 0)

test.each([
  [5, false],
  [6, true],
])('after %i tasks the words on offer are saved, and that she has chosen is %s', (tasks, chosen) => {
  const stamped = leftAfter(tasks)
  const { lesson } = unpackChild('a', packChild(stamped), vi.fn()).child
  expect(lesson).toEqual(stamped.child.lesson)
  expect(lesson?.offer?.chosen).toBe(chosen)
})

test('an offer of too many words is damage, and her lesson goes on without it', () => {
  const onDamage = vi.fn()
  const saved = { ...(packChild(leftAfter(5)) as object), offer: [0, 'いぬ', 'ねこ', 'うし', 'くま'] }
  const { lesson } = unpackChild('a', saved, onDamage).child
  expect([lesson?.done, lesson?.offer, onDamage.mock.calls.length]).toEqual([5, undefined, 1])
})
