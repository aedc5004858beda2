import { expect, test } from 'vitest'
import { frame } from '../text/en/frame'
import { menuFor } from './menu'

test.each([
  [1, 5],
  [2, 6],
  [40, 6],
])('with %i children the menu has %i entries, and each page is under just one', (children, entries) => {
  const menu = menuFor(children)
  expect(menu).toHaveLength(entries)
  expect(menu.flatMap(({ pages }) => pages).sort()).toEqual(Object.keys(frame.titles).sort())
})
