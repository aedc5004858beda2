import { expect, test } from 'vitest'
import { EVERY_WORD, pagesFor, TABLET } from '../testing'
import type { Season } from '../places/seasons'
import { visitorOn } from './visitor'
import { WISHES } from './wishes'

function arrival(visitor: string, season: Season, written: string[] = []): string {
  const [thing] = visitorOn(pagesFor(written)[0]!, TABLET, visitor, season)
  return `${thing?.ride} ${thing?.zone.habitat}`
}

test('the octopus comes up in the pond, or in a bowl if the pond is full', () => {
  expect(arrival('たこ', 'winter')).toBe('fins water')
  expect(arrival('たこ', 'winter', ['さかな', 'いか', 'くじら'])).toBe('bowl land')
})

test('the dove flies in, and the monkey walks', () => {
  expect(arrival('はと', 'winter')).toBe('wings air')
  expect(arrival('さる', 'winter')).toBe('feet land')
})

test('the elephant and the frog walk on grass, but cross snow by sled', () => {
  expect(['ぞう', 'かえる'].map((who) => arrival(who, 'summer'))).toEqual(['feet land', 'feet land'])
  expect(['ぞう', 'かえる'].map((who) => arrival(who, 'winter'))).toEqual(['sled land', 'sled land'])
})

test('everyone can come to every place, and only a swimmer is ever in the water', () => {
  const wet = new Set<string>()
  for (const page of pagesFor(EVERY_WORD).filter(({ number }) => number === 0)) {
    for (const visitor of Object.keys(WISHES)) {
      const [thing] = visitorOn({ ...page, things: [] }, TABLET, visitor, 'winter')
      expect(thing!.ride === 'fins').toBe(thing!.zone.habitat === 'water')
      if (thing!.ride === 'fins') wet.add(visitor)
    }
  }
  expect([...wet]).toEqual(['たこ', 'かに', 'らっこ'])
})
