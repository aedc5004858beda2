import { expect, it } from 'vitest'
import { MAX_DRAWINGS } from '../../paper/limits'
import { cardOf, newDevice, openTab, sampleInk } from '../testing/device'
import { TODAY } from '../testing/yearOfPractice'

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

it('a thing keeps its colour until she writes it plain', async () => {
  const { tab, id } = await newTab()
  await tab.saveWord(id, 'ねこ', LETTERS, new Date())
  await tab.paintWord(id, 'ねこ', 'red')
  expect([await tab.loadColours(id), await tab.loadWords(id)]).toEqual([{ ねこ: 'red' }, { ねこ: LETTERS }])
  await tab.saveWord(id, 'ねこ', LETTERS, new Date())
  expect((await tab.loadColours(id)).ねこ).toBeUndefined()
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

it('a backup carries her writings, drawings, colours and messages, and an older one undoes none of them', async () => {
  const { tab, id } = await newTab()
  const writing = { text: 'ぱんだ', meant: 'パンダ', letters: [...LETTERS, sampleInk(3)], helped: false }
  const card = cardOf('long', {
    phrase: '',
    message: 'あ?'.repeat(20),
    phraseInk: Array(40).fill(sampleInk(5)),
  })
  await tab.saveCard(id, card)
  await tab.saveWriting(id, writing)
  await tab.saveDrawing(id, 'もけ', sampleInk(1))
  await tab.saveWord(id, 'あめ2', LETTERS, new Date())
  await tab.paintWord(id, 'あめ2', 'pink')
  const { files } = await tab.makeBackup(TODAY)

  const { tab: other } = await newTab()
  const restore = async () => other.restore((await other.readBackup(files[0].file)).backup.children, false)
  await restore()
  expect(await other.loadWritings(id)).toMatchObject([writing])
  expect(await other.loadCards(id)).toEqual([card])
  expect(await other.loadColours(id)).toEqual({ あめ2: 'pink' })
  expect(await other.loadDrawings(id)).toEqual({ もけ: sampleInk(1) })

  await other.saveDrawing(id, 'もけ', sampleInk(2))
  await other.saveDrawing(id, 'ぬぬ', sampleInk(3))
  await restore()
  expect(await other.loadDrawings(id)).toEqual({ もけ: sampleInk(2), ぬぬ: sampleInk(3) })
})
