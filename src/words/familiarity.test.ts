import { expect, test } from 'vitest'
import { FAMILIAR, familiarityOf } from './familiarity'
import { KATAKANA_WORDS, WORDS } from './words'

const LISTED = Object.values(FAMILIAR).flatMap((texts) => texts.trim().split(/\s+/))

test('each word that is listed is a word of lessons, and is listed once', () => {
  const texts = new Set([...WORDS, ...KATAKANA_WORDS].map(({ text }) => text))
  expect(LISTED.filter((text, at) => !texts.has(text) || LISTED.indexOf(text) !== at)).toEqual([])
})

test('she has りんご before ろうそく, and that before つくし', () => {
  expect(['りんご', 'ろうそく', 'つくし'].map(familiarityOf)).toEqual(['two', 'four', 'later'])
})
