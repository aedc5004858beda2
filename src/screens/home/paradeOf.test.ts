import { expect, it } from 'vitest'
import { wordsWritten } from '../../garden/testing'
import { paradeOf } from './paradeOf'

it('home’s row has her own creature and her blue cat, each picture once, and no loose mouth', () => {
  const drawing = [{ points: [[50, 50]], times: [0], crayon: 'red' }]
  const hers = { looks: { ねこ: { colour: 'blue' } }, drawings: { もけ: drawing } }
  expect(paradeOf(wordsWritten(['にゃんこ', 'もけ', 'くち', 'ねこ']), hers)).toMatchObject([
    { art: { drawing } },
    { thing: 'ねこ', look: { colour: 'blue' } },
  ])
})
