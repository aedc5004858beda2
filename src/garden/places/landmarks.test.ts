import { expect, test } from 'vitest'
import { wordOf } from '../../words/words'
import { TABLET } from '../testing'
import { LANDMARKS, tappableOf, whoComes } from './landmarks'

test('all who come have a picture and a name', () => {
  const texts = Object.values(LANDMARKS).flatMap(([, , ...lists]) => lists.join(' ').split(' '))
  expect(texts.filter((text) => !wordOf(text))).toEqual([])
})

test('the tree drops what is in season, and something else when she shakes it again', () => {
  expect([0, 1].map((taps) => whoComes('tree', 'spring', taps))).toEqual(['さくらんぼ', 'てんとうむし'])
  expect([0, 1, 2].map((taps) => whoComes('tree', 'winter', taps))).toEqual(['ゆき', 'みかん', 'ゆき'])
  expect(whoComes('palm', 'winter', 1)).toBe('ココナッツ')
})

test('no landmark takes taps under a button, under her wrist or off the glass', () => {
  const { w, h, floor, bar } = TABLET
  expect(tappableOf(TABLET, { left: -1, top: 0, right: 2, bottom: h })).toEqual({
    left: 0,
    top: bar.bottom,
    right: 2,
    bottom: floor,
  })
  expect(tappableOf(TABLET, { left: w - 0.1, top: 3, right: w + 2, bottom: 5 })).toBeUndefined()
})
