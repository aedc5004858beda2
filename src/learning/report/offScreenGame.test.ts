import { expect, test } from 'vitest'
import { newChild } from '../child'
import { addDays } from '../day'
import { doLessons } from '../testing'
import { offScreenGame } from './offScreenGame'

const weekOf = (child) =>
  Array.from({ length: 7 }, (_, day) => offScreenGame(child, addDays('2026-06-01', day)))

test('there is something to play before she has written anything', () => {
  expect(new Set(weekOf(newChild('a')).map(({ about }) => about))).toEqual(new Set(['し', 'くつ']))
})

test('each day brings another game, about her latest letters and her own words', () => {
  const { child, plans } = doLessons(newChild('a'), 12)
  const ideas = weekOf(child)
  expect(ideas.filter(({ game }, day) => game === ideas[day + 1]?.game)).toEqual([])
  expect([...plans[11].letters, ...Object.keys(child.words)]).toEqual(
    expect.arrayContaining(ideas.map(({ about }) => about)),
  )
  expect(child.words[ideas.find(({ game }) => game === 'note').about].stage).toBe('spelt')
})
