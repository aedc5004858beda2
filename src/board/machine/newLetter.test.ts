import { expect, test } from 'vitest'
import { strokesOf } from '../../judge/testChild'
import { openLetter } from './state'
import { feed } from './testing'

test('a new letter that is asked from memory shows its model after one miss, or if she waits', () => {
  const check = openLetter('ね', 5, 'gentle', true)
  expect([feed(check, ...strokesOf('し'), 'answer').step, feed(check, 'nudge').step]).toEqual([4, 4])
  expect(feed(openLetter('ね', 5, 'gentle'), 'nudge').step).toBe(5)
})

test('a new letter that she copies is written for her first', () => {
  expect([openLetter('ね', 4, 'gentle', true).reply, openLetter('ね', 4, 'gentle').reply]).toEqual([
    { kind: 'demonstration' },
    null,
  ])
})
