import { expect, test } from 'vitest'
import { pagesFor, TABLET } from '../../garden/testing'
import { visitorOn } from '../../garden/visitors/visitor'
import { nudgeIn, targetOf } from './nudge'

test('while she only watches, the snail shows her own things, and the visitor does not plead', () => {
  const page = pagesFor(['いぬ'])[0]!
  const { say, at } = nudgeIn([...visitorOn(page, TABLET, 'さる', 'spring'), ...page.things], false)
  expect(say).toEqual([{ prompt: 'touchThings' }])
  expect(at).toBe(targetOf(page.things[0]!))
})
