import { describe, expect, test } from 'vitest'
import { MAX_WORD_LETTERS } from '../../words/typed/cleanWord'
import { letterSheets, paperFor, SHEETS, wordSheet, type WorksheetLayout } from './worksheet'

const topRow = (sheet: WorksheetLayout) =>
  sheet.filter(({ y }) => y === sheet[0]!.y).sort((a, b) => b.x - a.x)
const read = (sheet: WorksheetLayout) => sheet.map(({ kana }) => kana).join('')

test('letters run in columns from the right, five to a page, and spare columns are shared', () => {
  const sheets = letterSheets([...'あいうえおかき'], 'a4')
  expect(sheets.map((sheet) => read(topRow(sheet)))).toEqual(['あいうえお', 'かかかきき'])
})

test('down a column she gets a model, fading copies, then empty squares', () => {
  const column = letterSheets(['あ'], 'letter')[0]!.slice(0, 6)
  expect(column.map(({ help }) => help)).toEqual(['model', 'dark', 'light', 'faint', 'none', 'none'])
})

test('a word reads downwards, twice if it fits, with its model on the right', () => {
  const sheet = wordSheet('らーめん', 'a4')
  expect(read(sheet.filter(({ help }) => help === 'model').sort((a, b) => a.y - b.y))).toBe(
    'らーめんらーめん',
  )
  expect(topRow(sheet).map(({ help }) => help)).toEqual(['model', 'dark', 'faint', 'none', 'none', 'none'])
})

test('nothing chosen gives nothing to print', () => {
  expect([letterSheets([], 'a4'), wordSheet('', 'a4')]).toEqual([[], []])
})

describe.each(['a4', 'letter'] as const)('on %s', (paper) => {
  test('every square of every length of word is on the page, and none overlap', () => {
    const words = Array.from({ length: MAX_WORD_LETTERS }, (_, n) => wordSheet('あ'.repeat(n + 1), paper))
    for (const sheet of [...words, ...letterSheets([...'あいう'], paper)]) {
      for (const a of sheet) {
        expect(Math.min(a.x, a.y)).toBeGreaterThan(-0.01)
        expect(a.x + a.side).toBeLessThan(SHEETS[paper].width + 0.01)
        expect(a.y + a.side).toBeLessThan(SHEETS[paper].height)
        const under = sheet.filter((b) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < a.side - 0.01)
        expect(under).toHaveLength(1)
      }
    }
  })
})

test('the paper follows the region', () => {
  expect(['en-US', 'fr-CA', 'ja', 'en-GB'].map(paperFor)).toEqual(['letter', 'letter', 'a4', 'a4'])
})
