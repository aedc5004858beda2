import { expect, test } from 'vitest'
import { gardenBoundsOf } from '../testing'
import { groupsOf } from './groups'
import { pagesOf } from './pages'
import { PAGES_ON_MAP, turnsFrom, type Turn } from './turns'

test.each(['next', 'previous'] as const)(
  'by its %s arrow the map shows every page of a full place',
  (way) => {
    const drawn = Array.from({ length: 130 }, (_, at) => ({ text: `もけもけ${at}`, since: at }))
    const groups = groupsOf({}, drawn)
    const pages = groups.map((group) => pagesOf(group, gardenBoundsOf(390, 844)).map(({ id }) => id))
    expect(Math.max(...pages.map(({ length }) => length))).toBeGreaterThan(PAGES_ON_MAP)

    const shown = new Set<string>()
    let turn: Turn = { group: groups[0]!, page: 0 }
    for (let press = 0; press < 12; press++) {
      const own = pages[turn.group.number]!
      const at = turn.page === -1 ? own.length - 1 : (turn.page as number)
      const first = at - (at % PAGES_ON_MAP)
      own.slice(first, first + PAGES_ON_MAP).forEach((id) => shown.add(id))
      turn = turnsFrom(groups, groups[turn.group.number]!, at, own.length, PAGES_ON_MAP)![way]
    }
    expect([...shown].sort()).toEqual(pages.flat().sort())
  },
)
