import { expect, it } from 'vitest'
import { wordsWritten } from '../../garden/testing'
import { newChild } from '../../learning/child'
import { paradeOf } from './paradeOf'

it('home’s row has her own creature and her cat, each picture once, and no loose mouth or signpost', () => {
  const child = { ...newChild('yui'), words: wordsWritten(['にゃんこ', 'ゆうた', 'くち', 'ねこ']) }
  expect(paradeOf(child, [{ text: 'もけ', since: Date.parse('2026-04-02') }])).toEqual(['もけ', 'ねこ'])
})
