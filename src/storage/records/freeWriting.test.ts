import { expect, it } from 'vitest'
import { savedOf } from '../../sheet/saved'
import { sheetWith } from '../../sheet/testing'
import { cardOf, newDevice, openTab, sampleInk, TODAY } from '../testing/device'
import { PAPER_SHEET } from './shelves'

async function withWriting() {
  newDevice()
  const tab = await openTab()
  const { id } = tab.currentChild()
  const writing = tab.newWriting(id, 'けえき', TODAY)
  const letters = [1, 2, 3].map(sampleInk)
  await writing.save({ text: 'けえき', meant: 'ケーキ', day: TODAY, letters, helped: false })
  const { readFreeTexts, loadFreeInk } = await import('./freeWriting')
  const read = async () => (await readFreeTexts(id, ['hiragana'])).found
  return { tab, id, writing, read, loadFreeInk }
}

it('her parent’s report has her writings, her own messages and the unfinished paper, but no chosen phrase', async () => {
  const { tab, id, read } = await withWriting()
  await tab.saveCard(id, cardOf('own', { phrase: '', message: 'ばば' }))
  await tab.saveCard(id, cardOf('chosen'))
  await tab.newSheet(id, PAPER_SHEET).save(savedOf(sheetWith('ぬも')))
  const texts = (await read()).map(({ wrote }) => wrote)
  expect(texts.map(({ text }) => text).sort()).toEqual(['けえき', 'ぬも', 'ばば'])
  expect(texts).toContainEqual({ text: 'けえき', meant: 'ケーキ', day: TODAY, helped: false })
})

it('a writing that her parent deletes is no longer counted', async () => {
  const { writing, read } = await withWriting()
  await writing.save(null)
  expect(await read()).toEqual([])
})

it('her ink for a letter is found past a gap in a card’s message', async () => {
  const { tab, id, read, loadFreeInk } = await withWriting()
  await tab.saveCard(
    id,
    cardOf('own', { phrase: '', message: 'すき', phraseInk: [sampleInk(7), [], sampleInk(8)] }),
  )
  const inks = await Promise.all((await read()).map((listed) => loadFreeInk(id, listed, 'き')))
  expect(inks).toEqual([sampleInk(3), sampleInk(8)])
})
