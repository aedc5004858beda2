import { expect, test } from 'vitest'
import { lineKind } from './activities/lineKind'
import { newChild } from './child'
import { addDays } from './day'
import { canPlay } from './games/playable'
import { turnsOfGame } from './games/rounds'
import { seeded } from '../geometry/chance'
import { leadsInto } from './lesson/lineLesson'
import { PLAY_NAMES } from './activities/kinds'
import { canDo } from './report/canDo'
import { handOf, hasPlainScreens, rungOf } from './steadiness'
import { doLesson, doLessons, FIRST_DAY, write } from './testing'

const three = newChild('a', { age: 3 })
const draw = (child, families: string, outcome = 'unaided') =>
  families
    .split(' ')
    .reduce((he, about) => lineKind.record(he, about, { task: 0, outcome }, FIRST_DAY), child)
const RESCUED = { helped: true, misses: 4 }

test('age is the first guess', () => {
  expect([3, 4, 6, null].map((age) => handOf(newChild('a', { age })))).toEqual([
    'lines',
    'steady',
    'steady',
    'steady',
  ])
})

test('he moves on as soon as his lines hold, but easy ones alone do not take him far', () => {
  expect(handOf(draw(three, 'rain track hook wave ring spiral'))).toBe('tracing')
  expect(rungOf(draw(three, 'rain rain rain rain rain rain rain rain'))).toBe(1)
})

test('a line beyond his rung is never held against him', () => {
  const he = draw(three, 'rain track')
  expect([rungOf(draw(he, 'knot knot', 'missed')), rungOf(draw(he, 'hook', 'missed'))]).toEqual([1, 0])
})

test('with no age set, a child who cannot trace has lines the next day, and keeps every button', () => {
  const { child, nextDay } = doLessons(newChild('a'), 1, RESCUED)
  expect(doLesson(child, nextDay).plan.activities[0].kind).toBe('line')
  expect(hasPlainScreens(child)).toBe(false)
})

test('one rescued letter changes nothing, nor does a day of scribbles once she has a letter by heart', () => {
  expect(handOf(write(newChild('a', { age: 4 }), 'あ', FIRST_DAY, RESCUED))).toBe('steady')
  const able = write(write(newChild('a'), 'くくくくく', FIRST_DAY), 'く', addDays(FIRST_DAY, 1))
  expect(handOf(write(able, 'あいうえおかきけこさしす', FIRST_DAY, RESCUED))).toBe('steady')
})

test('a three-year-old who was copying letters before lines were kept goes on copying', () => {
  const saved = write(newChild('a'), 'くくく', FIRST_DAY)
  expect(handOf({ ...saved, settings: three.settings })).toBe('copying')
})

test('his hand counts through a birthday, but an age that was set wrongly is guessed afresh', () => {
  const he = draw(three, 'rain')
  expect([4, null, 6].map((age) => handOf({ ...he, settings: { ...he.settings, age } }))).toEqual([
    'lines',
    'lines',
    'steady',
  ])
})

test('he has only the games that he can play, and more as he grows', () => {
  const gamesOf = (child) => [...PLAY_NAMES, 'shiritori'].filter((game) => canPlay(child, game))
  expect(gamesOf(three)).toEqual(['beats', 'line'])
  expect(gamesOf(write(three, 'しつく', FIRST_DAY))).toEqual(['beats', 'first-sound', 'find', 'line'])
  expect(gamesOf(newChild('a'))).toEqual(expect.arrayContaining(['read', 'spell', 'teach', 'shiritori']))
})

test.each([1, 2, 3])(
  'the game of lines ends with a letter that is made of the last one, with seed %i',
  (seed) => {
    const [line, letter] = turnsOfGame('line', three, seeded(seed)).slice(-2)
    expect([letter.kind, leadsInto(line.about, letter.about)]).toEqual(['letter', true])
  },
)

test('his parent is shown the lines that he has held, and none that he has not', () => {
  const he = draw(draw(three, 'rain'), 'knot', 'missed')
  expect(canDo(he)).toEqual({ hand: 'lines', held: ['rain'], trying: ['track', 'slope'], traced: [] })
  expect(canDo(newChild('a'))).toBeUndefined()
})
