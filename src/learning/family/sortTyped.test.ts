import { expect, it } from 'vitest'
import { newChild, type Child } from '../child'
import { leftOver, sortTyped } from './sortTyped'

const withWords = (texts: string[]): Child => ({
  ...newChild('yui'),
  ownWords: texts.map((text) => ({ text, kind: 'word' })),
})
const manyWords = (count: number) => withWords(Array.from({ length: count }, (_, index) => `${index}`))

it('does not add a word that she already has, however it is spelt', () => {
  expect(sortTyped('NEKO, いぬ', withWords(['ねこ']))).toMatchObject({
    fresh: [{ text: 'いぬ' }],
    already: [{ text: 'ねこ' }],
  })
})

it('follows her katakana setting', () => {
  expect(sortTyped('ケーキ', newChild('yui')).fresh).toMatchObject([{ text: 'けーき' }])
  expect(sortTyped('ケーキ', newChild('yui', { katakana: true })).fresh).toMatchObject([{ text: 'ケーキ' }])
})

it('takes a word that no lesson will bring up, and says so', () => {
  const sorted = sortTyped('おじいちゃん、とうきょうたわー', newChild('yui'))
  expect(sorted.fresh).toHaveLength(2)
  expect(sorted.long).toMatchObject([{ text: 'とうきょうたわー' }])
  expect(sortTyped('おじいちゃん', newChild('yui', { lessonLength: 'short' })).long).toHaveLength(1)
})

it('fills her list to 500, and hands back the rest and the faulty as they were typed', () => {
  const sorted = sortTyped('犬、ねこ、Saru、ｳｼ', manyWords(499))
  expect(sorted.fresh).toMatchObject([{ text: 'ねこ' }])
  expect(leftOver(sorted)).toBe('犬\nSaru\nｳｼ')
})

it('adds nothing to a list that two tabs have together filled past the limit', () => {
  expect(sortTyped('ねこ、いぬ、さる', manyWords(501)).fresh).toEqual([])
})
