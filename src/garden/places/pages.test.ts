import { describe, expect, it } from 'vitest'
import { seeded, shuffled } from '../../geometry/chance'
import { wordOf } from '../../words/words'
import { groupsOf } from './groups'
import { pageOf, pagesOf, silhouetteFor } from './pages'
import { newestPlace, openPlaces } from './openPlaces'
import { PLACES } from './places'
import { isNightAt, seasonOf } from './seasons'
import { clearance, LABEL_HEIGHT } from '../layout/bounds'
import { EVERY_WORD, gardenBoundsOf, pagesFor, TABLET, worldOn, wordsWritten } from '../testing'
import { isBodyPart, textsOf } from '../things/thing'
import { visitorOn } from '../visitors/visitor'
import { waysOf } from '../things/waysOf'

const IN_ANY_ORDER = shuffled(EVERY_WORD, seeded('pages'))
const FULL = pagesFor(IN_ANY_ORDER)

describe('places', () => {
  it('begin with the garden, and then the sea, the town and the sky open as it fills', () => {
    const words = ['たこ', 'くるま', 'ほし', ...EVERY_WORD]
    const open = (count: number) => openPlaces(words.slice(0, count)).map(({ id }) => id)
    expect(open(0)).toEqual(['garden'])
    expect(open(5)).toEqual(['garden'])
    expect(open(6)).toEqual(['garden', 'sea'])
    expect(open(19)).toEqual(['garden', 'sea', 'town', 'sky'])
  })

  it('never open empty, and open as soon as they are due and have someone to live there', () => {
    for (let seed = 0; seed < 20; seed++) {
      const texts = shuffled(EVERY_WORD, seeded(seed)).slice(0, 3 * seed + 1)
      const lived = pagesFor(texts).filter(({ place }) => place.id !== 'garden')
      const due = PLACES.slice(1).filter(
        ({ id, opensAt }) =>
          texts.length >= opensAt && texts.some((text) => waysOf(wordOf(text)).home === id),
      )
      expect(lived.filter(({ things }) => things.length === 0)).toEqual([])
      expect([...new Set(lived.map(({ place }) => place))]).toEqual(due)
    }
  })

  it('may open out of turn, and the late one is then the news', () => {
    const words = ['くるま', ...EVERY_WORD.slice(0, 11)]
    expect([words, [...words, 'たこ']].map((texts) => newestPlace(texts).id)).toEqual(['town', 'sea'])
  })

  it('open never more than seven words apart', () => {
    const gaps = PLACES.slice(1).map(({ opensAt }, index) => opensAt - PLACES[index]!.opensAt)
    expect(Math.max(...gaps)).toBeLessThanOrEqual(7)
  })

  it('follow the seasons of Japan, and the hour', () => {
    const days = ['01-01', '02-28', '03-01', '05-31', '06-01', '08-31', '09-01', '11-30', '12-01']
    expect(days.map((day) => seasonOf(`2026-${day}`)).join(' ')).toBe(
      'winter winter spring spring summer summer autumn autumn winter',
    )
    expect([4, 5, 18, 19].map(isNightAt)).toEqual([true, false, false, true])
  })
})

describe('what she has written', () => {
  it('is all there, once each, however many places are open', () => {
    for (const count of [1, 5, 6, 11, 18, 25, 32, 39, 46, 53, 54, Infinity]) {
      const texts = ['ゆい', ...IN_ANY_ORDER].slice(0, count)
      const shown = pagesFor(texts).flatMap(({ things }) => things.flatMap(textsOf))
      expect(shown.sort()).toEqual([...texts].sort())
    }
  })

  it('stands among her creatures in the order in which they came, a few dozen to a group', () => {
    const drawn = Array.from({ length: 130 }, (_, at) => ({
      text: `ぬ${at}`,
      since: Date.parse('2026-04-02') + 1 + at,
    }))
    const groups = groupsOf(wordsWritten(['ねこ', 'ぬ5', 'くつ']), [...drawn].reverse())
    const texts = ['ねこ', 'ぬ5', ...drawn.map(({ text }) => text).filter((text) => text !== 'ぬ5'), 'くつ']
    expect(groups.map((group) => group.texts)).toEqual([
      texts.slice(0, 60),
      texts.slice(60, 120),
      texts.slice(120),
    ])
    const pages = groups.flatMap((group) => pagesOf(group, TABLET))
    expect(pages.flatMap(({ things }) => things.flatMap(textsOf)).sort()).toEqual(texts.sort())
    expect(new Set(pages.map(({ id }) => id)).size).toBe(pages.length)
  })

  it('has somewhere to be even as her very first word', () => {
    expect(EVERY_WORD.filter((text) => pagesFor([text])[0]!.things.length !== 1)).toEqual([])
  })

  it('waits in the pond, on the lane or overhead until its own place opens', () => {
    const first = ['たこ', 'ふね', 'きしゃ', 'ひこうき']
    expect(pagesFor(first)[0]!.things.map(({ zone }) => zone.habitat)).toEqual([
      'water',
      'water',
      'road',
      'air',
    ])
    expect(first.map((text) => pageOf(FULL, text)!.place.id)).toEqual(['sea', 'sea', 'town', 'sky'])
  })

  it('stays on its page when she writes more', () => {
    // The doll is apart: it grows, and may need its neighbours' room.
    const texts = IN_ANY_ORDER.filter((text) => !isBodyPart(text))
    const [before, later] = [texts.slice(0, 150), pagesFor(texts)]
    for (const { id, things } of pagesFor(before))
      expect(later.find((page) => page.id === id)!.things.slice(0, things.length)).toEqual(things)
  })

  it.each([
    [1180, 820],
    [820, 1180],
    [1024, 768],
    [507, 820],
    [390, 844],
    [740, 300],
  ])(
    'is all there, with no label hidden and nothing under a button or her wrist, at %i×%i',
    (width, height) => {
      const bounds = gardenBoundsOf(width, height)
      const pages = pagesFor(IN_ANY_ORDER, bounds)
      expect(pages.flatMap(({ things }) => things.flatMap(textsOf)).sort()).toEqual([...EVERY_WORD].sort())
      // The first two of each place, and the doll's.
      const sample = pages.filter((page) => page.number < 2 || page === pageOf(pages, 'て'))
      for (const [index, page] of sample.entries()) {
        const visitor = visitorOn(page, bounds, ['さる', 'たこ', 'はと'][index % 3]!, 'spring')
        const { sprites } = worldOn({ ...page, things: [...visitor, ...page.things] }, [], { bounds })
        for (const sprite of sprites) {
          const { x, y, width, size, thing } = sprite
          const nearest = Math.min(
            ...sprites
              .filter((other) => other !== sprite)
              .map((other) => clearance(sprite, sprite, other, other)),
          )
          expect(nearest, `${thing.id} on ${page.id}`).toBeGreaterThan(0.96)
          expect(Math.min(x, bounds.w - x)).toBeGreaterThan(width / 2)
          expect(y + LABEL_HEIGHT).toBeLessThan(bounds.floor + 1e-6)
          if (x < bounds.bar.left || x > bounds.bar.right)
            expect(y - size).toBeGreaterThan(bounds.bar.bottom - 1e-6)
        }
      }
    },
  )
})

describe('the doll', () => {
  it('is one thing, who gains each part of the body that she writes', () => {
    const things = (texts: string) => pagesFor(texts.split(' '))[0]!.things.map(textsOf)
    expect(things('て くつ')).toEqual([['て'], ['くつ']])
    expect(things('て くつ め あし')).toEqual([['て', 'め', 'あし'], ['くつ']])
  })
})

describe('a silhouette', () => {
  const shown = (texts: string[], pageIndex: number, suggested: string) =>
    silhouetteFor(pagesFor(texts)[pageIndex]!, TABLET, wordsWritten(texts), suggested.split(' '))?.text

  it('is the first thing that she has not written, and no part of the body', () => {
    expect(shown(['くつ'], 0, 'くつ は つくし たこ うし もも')).toBe('つくし')
  })

  it('belongs to the place where it stands', () => {
    expect(shown(['かに', ...EVERY_WORD.slice(0, 5)], 1, 'つくし たこ もも ふね')).toBe('たこ')
  })
})
