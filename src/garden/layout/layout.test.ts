import { expect, test } from 'vitest'
import { pagesFor, TABLET, worldOn } from '../testing'
import { clearance } from './bounds'

test('wherever she leaves the dog, what is not under it is in the same place next time', () => {
  const page = pagesFor(['いぬ', 'りんご', 'さかな', 'ねこ', 'はな'])[0]!
  const before = worldOn(page, []).sprites
  for (const x of [0.1, 0.3, 0.5, 0.7, 0.9])
    for (const y of [0.63, 0.85]) {
      const things = page.things.map((thing) =>
        thing.text === 'いぬ' ? { ...thing, spot: { x, y } } : thing,
      )
      const after = worldOn({ ...page, things }, [], { bounds: TABLET }).sprites
      const dog = after.find(({ thing }) => thing.text === 'いぬ')!
      before.forEach((was, at) => {
        const now = after[at]!
        if (now === dog) return
        if (clearance(was, was, dog, dog) >= 1) expect(now.home).toEqual(was.home)
        else expect(clearance(now, now, dog, dog)).toBeGreaterThan(0.95)
      })
    }
})
