import { expect, it } from 'vitest'
import { figureOn, placedAt, thingFrom } from '../../cards/cardLayout'
import { MAX_DRAWINGS } from '../../paper/limits'
import { shownFigure } from '../../stage/figure'
import { cardOf, newDevice, openTab, sampleInk } from '../testing/device'
import { TODAY } from '../testing/yearOfPractice'

const LOOK = { colour: 'pink', size: 'big', shape: 'long', count: 3, motion: 'flies' } as const
const LETTERS = [sampleInk(1), sampleInk(2)]

async function newTab() {
  newDevice()
  const tab = await openTab()
  return { tab, id: tab.currentChild().id }
}

it('the letters on her paper outlast a reload, until she has finished', async () => {
  const { tab, id } = await newTab()
  await tab.saveSheet(id, { letters: LETTERS, helped: true })
  const later = await openTab()
  expect(await later.loadSheet(later.currentChild().id)).toEqual({ letters: LETTERS, helped: true })
  await later.saveSheet(id, { letters: [], helped: false })
  expect(await (await openTab()).loadSheet(id)).toBeUndefined()
})

it('a thing keeps its look when she writes it again, but wakes up, and she can make it plain', async () => {
  const { tab, id } = await newTab()
  await tab.saveWord(id, 'ねこ', [sampleInk(9)], new Date())
  await tab.changeLook(id, 'ねこ', () => ({ ...LOOK, motion: 'sleeps' }))
  await tab.saveWord(id, 'ねこ', LETTERS, new Date())
  const later = await openTab()
  expect(await later.loadLooks(id)).toEqual({ ねこ: { ...LOOK, motion: undefined } })
  await later.changeLook(id, 'ねこ', () => ({}))
  expect([await later.loadLooks(id), await later.loadWords(id)]).toEqual([{ ねこ: {} }, { ねこ: LETTERS }])
})

it('a card keeps her creature when she draws it anew or it is deleted', async () => {
  const { tab, id } = await newTab()
  await tab.saveDrawing(id, 'もけ', sampleInk(1))
  const figure = shownFigure({ looks: { もけ: LOOK }, drawings: await tab.loadDrawings(id) }, 'もけ')
  await tab.saveCard(id, cardOf('hers', { things: [placedAt(thingFrom(figure), [50, 50])] }))
  await tab.saveDrawing(id, 'もけ', [])
  const [card] = await (await openTab()).loadCards(id)
  expect(figureOn(card.things[0])).toEqual(figure)
})

it('a card takes no creature for which it would have to cut a stroke', async () => {
  const { tab, id } = await newTab()
  // Points so far apart that none can be thinned away.
  const scribble = (strokes: number) => Array.from({ length: strokes }, () => sampleInk(1)).flat()
  const creature = { word: 'もけ', x: 50, y: 50, drawing: tab.copyForCard(scribble(400)) }
  const drawing = scribble(1000)
  const things = []
  while (tab.fitOnCard([...things, creature], drawing)) things.push(creature)
  expect(things).toHaveLength(4)
  await tab.saveCard(id, cardOf('full', { things, drawing }))
  const [card] = await (await openTab()).loadCards(id)
  expect([card.drawing, card.things[3].drawing]).toEqual([drawing, scribble(400)])
})

it('a drawing beyond the limit is refused, the parent is told, and the others may still be changed', async () => {
  const { tab, id } = await newTab()
  const words = Array.from(
    { length: MAX_DRAWINGS },
    (_, at) => 'も'.repeat(1 + (at % 11)) + 'け'.repeat(Math.floor(at / 11)),
  )
  for (const word of words) await tab.saveDrawing(id, word, sampleInk(1))
  expect(await tab.saveDrawing(id, 'ぬぬ', sampleInk(1))).toBe(false)
  expect((await tab.childrenAtLimit([id])).drawing).toEqual([id])
  expect(await tab.saveDrawing(id, 'も', sampleInk(2))).toBe(true)
  expect(Object.keys(await tab.loadDrawings(id))).toHaveLength(MAX_DRAWINGS)
})

it('a backup carries her writings, drawings, looks and messages, and an older one undoes none of them', async () => {
  const { tab, id } = await newTab()
  const writing = { text: 'ぱんだ', meant: 'パンダ', letters: [...LETTERS, sampleInk(3)], helped: false }
  const card = cardOf('long', {
    phrase: '',
    things: [{ word: 'もけ', x: 30, y: 60, side: 40, look: LOOK, drawing: sampleInk(4) }],
    message: 'あ?'.repeat(20),
    phraseInk: Array(40).fill(sampleInk(5)),
  })
  await tab.saveCard(id, card)
  await tab.saveWriting(id, writing)
  await tab.saveDrawing(id, 'もけ', sampleInk(1))
  await tab.saveWord(id, 'あめ2', LETTERS, new Date())
  await tab.changeLook(id, 'あめ2', () => LOOK)
  const { files } = await tab.makeBackup(TODAY)

  const { tab: other } = await newTab()
  const restore = async () => other.restore((await other.readBackup(files[0].file)).backup.children, false)
  await restore()
  expect(await other.loadWritings(id)).toMatchObject([writing])
  expect(await other.loadCards(id)).toEqual([card])
  expect(await other.loadLooks(id)).toEqual({ あめ2: LOOK })
  expect(await other.loadDrawings(id)).toEqual({ もけ: sampleInk(1) })

  await other.saveDrawing(id, 'もけ', sampleInk(2))
  await other.saveDrawing(id, 'ぬぬ', sampleInk(3))
  await restore()
  expect(await other.loadDrawings(id)).toEqual({ もけ: sampleInk(2), ぬぬ: sampleInk(3) })
})
