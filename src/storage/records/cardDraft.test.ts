import { expect, it } from 'vitest'
import { MAX_CARDS, type Card } from '../../cards/card'
import { cardOf, sampleInk, newDevice, openTab, type Tab } from '../testing/device'

const BEGUN = cardOf('begun', { finished: false })
const drawn = (x: number, more: Partial<Card> = {}): Card => ({ ...BEGUN, drawing: sampleInk(x), ...more })

async function twoTabsOnOneCard() {
  newDevice()
  const [one, other] = [await openTab(), await openTab()]
  const { id } = one.currentChild()
  await one.saveCard(id, BEGUN)
  return { tab: one, id, here: one.draftKeeper(id, BEGUN), there: other.draftKeeper(id, BEGUN) }
}
const drawings = async (tab: Tab, id: string) => (await tab.loadCards(id)).map(({ drawing }) => drawing)

it('quick changes stay one card, even with the clock set backwards', async () => {
  const { tab, id, here } = await twoTabsOnOneCard()
  await Promise.all([here(drawn(1)), here(null), here(drawn(2, { changedAt: 5 })), here(drawn(3))])
  expect(await tab.loadCards(id)).toMatchObject([{ id: 'begun', drawing: sampleInk(3) }])
})

it('a tab left open on her card does not write over what she has since drawn in another', async () => {
  const { tab, id, here, there } = await twoTabsOnOneCard()
  await there(drawn(1, { changedAt: 2000, finished: true }))
  const [, kept] = await Promise.all([
    here(drawn(2, { changedAt: 3000 })),
    here(drawn(3, { changedAt: 4000 })),
  ])
  expect(await drawings(tab, id)).toEqual([sampleInk(3), sampleInk(1)])
  expect(kept).toEqual({ id: (await tab.loadCards(id))[0]!.id, refused: false })
})

it('nor does rubbing it all out there delete that', async () => {
  const { tab, id, here, there } = await twoTabsOnOneCard()
  await there(drawn(1))
  await here(null)
  expect(await drawings(tab, id)).toEqual([sampleInk(1)])
})

it('a card that finds no room is refused, and kept once there is some', async () => {
  const { tab, id } = await twoTabsOnOneCard()
  for (let count = 1; count < MAX_CARDS; count++) await tab.saveCard(id, cardOf(`card-${count}`))
  const keep = tab.draftKeeper(id, cardOf('one-more'))
  expect(await keep(drawn(1))).toEqual({ id: 'one-more', refused: true })
  await tab.deleteCard(id, 'begun')
  expect(await keep(drawn(2))).toEqual({ id: 'one-more', refused: false })
})
