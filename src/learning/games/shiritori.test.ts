import { expect, test } from 'vitest'
import { pick, seeded } from '../../geometry/chance'
import type { Word } from '../../words/word'
import { WORDS, wordOf } from '../../words/words'
import { newChild, type Child } from '../child'
import { doLessons } from '../testing'
import { linkOf, LINKS, nextCars } from './shiritori'

function play(child: Child, seed: number): Word[] {
  const chance = seeded(seed)
  const train: Word[] = []
  for (let car; (car = pick(nextCars(child, train, chance), chance));) train.push(car)
  return train
}

const gamesOf = (child: Child) => Array.from({ length: 60 }, (_, seed) => play(child, seed))
const games = gamesOf(newChild('a'))

test('whatever she picks, the train is finished, and no word comes twice', () => {
  for (const train of games) expect(new Set(train).size).toBe(LINKS + 1)
})

test('each word begins with the letter that she has just written, and even the last has a successor', () => {
  for (const train of games) {
    expect(train.slice(1).map(({ text }) => text[0])).toEqual(train.slice(0, -1).map(linkOf))
    expect(WORDS.some((word) => !train.includes(word) && word.text[0] === linkOf(train[LINKS]!))).toBe(true)
  }
})

test('no word ends in ん, a small kana or ー', () => {
  expect(games.flat().filter(({ text }) => /[んっゃゅょぁぃぅぇぉー]$/.test(text))).toEqual([])
  const afterSnow = Array.from({ length: 30 }, (_, seed) =>
    nextCars(newChild('a'), [wordOf('ゆき')!], seeded(seed)),
  )
  const offered = afterSnow.flat().map(({ text }) => text)
  expect(offered).toContain('きつね')
  expect(offered).not.toContain('きりん')
  expect(offered).not.toContain('きしゃ')
})

test('the linking letters are ones that she has met more often than by luck', () => {
  const { child } = doLessons(newChild('a'), 10)
  const share = (trains: Word[][]) =>
    trains.flatMap((train) => train.slice(0, -1)).filter((word) => child.letters[linkOf(word)]).length /
    (trains.length * LINKS)
  expect(share(gamesOf(child))).toBeGreaterThan(share(games) + 0.1)
})
