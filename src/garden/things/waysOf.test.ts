import { expect, it } from 'vitest'
import { ALL_WORDS, wordOf } from '../../words/words'
import { EXCEPTIONS } from './exceptions'
import { PLACES, zonesFor } from '../places/places'
import { waysOf } from './waysOf'

it('gives ways only to words that have a picture of their own', () => {
  const texts = EXCEPTIONS.flatMap(([, row]) => row.split(' '))
  expect(texts.filter((text) => !wordOf(text) || wordOf(text)?.nameFor)).toEqual([])
})

it('lets another name live and move as its word does', () => {
  expect(waysOf(wordOf('うさぎさん'))).toEqual({ home: 'garden', habitat: 'land', gait: 'hop' })
})

it('gives everything a home in which it can live', () => {
  const homeless = ALL_WORDS.filter((word) => {
    const { home, habitat } = waysOf(word)
    return !PLACES.some((place) => place.id === home && zonesFor(place, habitat).length > 0)
  })
  expect(homeless.map(({ text }) => text)).toEqual([])
})
