import { expect, it } from 'vitest'
import { newChild, type Child } from '../child'
import { addDays } from '../day'
import { FIRST_DAY } from '../testing'
import { focusWords } from './focusWords'
import {
  giveWords,
  listWords,
  notFirst,
  placesOf,
  puttingFirst,
  withoutOwnWords,
  withWordsBack,
} from './ownWords'

const given = (child: Child, ...typed: string[]) =>
  giveWords(child, typed, { kind: 'word', first: false, today: FIRST_DAY })

it('a word is taken back from a whole class, whichever script each child writes it in', () => {
  const pupils = [
    given(newChild('a'), 'ぽち', 'バス'),
    given(newChild('b', { katakana: true }), 'バス'),
    newChild('c'),
  ]
  const [bus, pochi] = listWords(pupils, FIRST_DAY)
  expect([bus?.holders.size, pochi?.holders.size]).toEqual([2, 1])
  const after = pupils.map((child) => withoutOwnWords(child, bus?.holders.get(child.id) ?? []))
  expect(listWords(after, FIRST_DAY).map(({ text }) => text)).toEqual(['ぽち'])
})

it('words that were removed one after another come back where they stood, and only once', () => {
  const before = given(newChild('a'), 'いす', 'バス', 'くも', 'やね')
  const between = withoutOwnWords(before, ['ばす', 'やね'])
  const removed = [...placesOf(before, ['ばす', 'やね']), ...placesOf(between, ['いす'])]
  const back = withWordsBack(withoutOwnWords(between, ['いす']), removed)
  expect([back.ownWords, withWordsBack(back, removed).ownWords]).toEqual([before.ownWords, before.ownWords])
})

it('each word has its own week, and leaves nothing behind', () => {
  const on = (days: number) => addDays(FIRST_DAY, days)
  const monday = puttingFirst(given(newChild('a'), 'ぽち', 'バス'), ['ぽち'], on(0))
  const friday = puttingFirst(monday, ['ぽち', 'ばす'], on(4))
  expect([6, 7].map((days) => focusWords(friday, on(days)).map(({ text }) => text))).toEqual([
    ['ぽち', 'ばす'],
    ['ばす'],
  ])
  expect(notFirst(friday, ['ばす'], on(7)).settings.focusWords).toBeNull()
})
