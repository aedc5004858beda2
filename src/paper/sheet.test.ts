import { describe, expect, it } from 'vitest'
import { ALL_KANA, baseOf, isSmall, scriptOf } from '../kana/chart'
import {
  lastPuzzle,
  openSheet,
  PAUSE_MS,
  pauseFor,
  rubbedOut,
  settled,
  textOf,
  toldOf,
  undone,
  withGuides,
  withStroke,
  writtenOn,
} from './sheet'
import { inkOf, SCRIBBLE, sheetWith } from './testing'

const blank = openSheet(12, false)
const begun = (strokes, from = blank, at = 0) =>
  strokes.reduce((sheet, stroke) => withStroke(sheet, at, stroke), from)

describe('a square', () => {
  it('stays due while she writes, and is told only once she pauses', () => {
    const writing = begun(inkOf('ね'))
    expect([writing.due, toldOf(writing)]).toEqual([0, ''])
    expect([settled(writing).due, toldOf(settled(writing))]).toEqual([1, 'ね'])
  })

  it('holds her own ink', () => {
    expect(writtenOn(sheetWith('ねこ')).map(({ ink }) => ink)).toEqual([inkOf('ね'), inkOf('こ')])
  })

  it('takes ゛ after it has been said, even once she has gone on', () => {
    const sheet = settled(begun(inkOf('が').slice(-2), sheetWith('かき')))
    expect([toldOf(sheet), sheet.due]).toEqual(['がき', 2])
  })

  it('that is no letter is a puzzle, which can be rubbed out and written again', () => {
    const sheet = sheetWith('ね?こ')
    expect([toldOf(sheet), lastPuzzle(sheet)]).toEqual(['ね?こ', 1])
    const again = sheetWith('っ', rubbedOut(sheet, 1))
    expect([toldOf(again), lastPuzzle(again), again.due]).toEqual(['ねっこ', undefined, 3])
  })

  it('is read as hiragana where it could be either, and as katakana where it could not', () => {
    expect(toldOf(sheetWith('ヘネ'))).toBe('へネ')
  })
})

describe('her pause', () => {
  it('is under three seconds for any letter, and longer for a puzzle', () => {
    expect(Math.max(PAUSE_MS.sure, PAUSE_MS.mayGoOn)).toBeLessThan(2500)
    expect(pauseFor(begun(inkOf('ぬ')))).toBe(PAUSE_MS.sure)
    expect(pauseFor(begun([SCRIBBLE]))).toBe(PAUSE_MS.unread)
  })

  it('is never the short one in the middle of a letter', () => {
    const plain = ALL_KANA.filter((kana) => baseOf(kana) === kana && !isSmall(kana))
    const hurried = plain.flatMap((kana) => {
      let sheet = openSheet(1, scriptOf(kana) === 'katakana')
      return inkOf(kana)
        .slice(0, -1)
        .flatMap((stroke) => {
          sheet = withStroke(sheet, 0, stroke)
          return pauseFor(sheet) === PAUSE_MS.sure ? `${textOf(writtenOn(sheet))} in ${kana}` : []
        })
    })
    expect(hurried).toEqual([])
  })
})

it('a full sheet has no square due, and a rubbed one is due again', () => {
  const full = sheetWith('くつ', openSheet(2, false))
  expect([full.due, rubbedOut(full, 0).due]).toEqual([null, 0])
})

it('undoing brings back what she rubbed out, and takes off the last stroke of a sheet that she left', () => {
  expect(toldOf(undone(rubbedOut(sheetWith('くつ'), 0)))).toBe('くつ')
  const left = openSheet(12, false, [inkOf('く'), inkOf('つ')])
  expect([toldOf(left), toldOf(undone(left))]).toEqual(['くつ', 'く'])
})

it('a guide stands in the square that is due, and counts as help even if she undoes it', () => {
  const guided = withGuides(sheetWith('く'), ['つ'])
  expect(guided.squares.slice(0, 3).map(({ guide }) => guide)).toEqual([null, 'つ', null])
  expect([guided.helped, undone(guided).helped]).toEqual([true, true])
  expect(withGuides(blank, [null, null]).helped).toBe(false)
})

it('a traced katakana is not taken for the hiragana that looks like it, and another letter is still itself', () => {
  expect(toldOf(sheetWith('ヘ', withGuides(blank, ['ヘ'])))).toBe('ヘ')
  expect(toldOf(sheetWith('ぬ', withGuides(blank, ['し'])))).toBe('ぬ')
})
