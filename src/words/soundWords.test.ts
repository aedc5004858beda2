import { expect, test } from 'vitest'
import { MAKERS, SOUND_WORDS, soundWordOf } from './soundWords'
import { ALL_WORDS, wordOf } from './words'

const VOICED = ['animal', 'bird', 'bug', 'fish', 'vehicle', 'boat', 'aircraft']
/** So that its bubble fits a phone. */
const MOST_LETTERS = 10

test('every animal and vehicle has a sound word', () => {
  expect(ALL_WORDS.filter(({ kind, text }) => VOICED.includes(kind) && !soundWordOf(text))).toEqual([])
})

test('a thing makes the same sound under each of its names', () => {
  expect(['いぬ', 'わんわん', 'でんしゃ'].map((text) => soundWordOf(text)?.text)).toEqual([
    'わんわん',
    'わんわん',
    'がたんごとん',
  ])
})

test('each maker is a real word, and has one sound', () => {
  const makers = Object.values(MAKERS).flatMap((texts) => texts.split(' '))
  expect(makers.filter((text) => !wordOf(text))).toEqual([])
  expect(new Set(makers.map((text) => wordOf(text)!.picture)).size).toBe(makers.length)
})

test('each is short, and in hiragana', () => {
  expect(SOUND_WORDS.filter(({ text }) => !/^[ぁ-んー]+$/.test(text) || text.length > MOST_LETTERS)).toEqual(
    [],
  )
})
