import { describe, expect, it } from 'vitest'
import { modelOf } from '../kana/models'
import { ALL_KANA, baseOf, isSmall, scriptOf } from '../kana/chart'
import { withAim, withGuide } from './guides'
import { afresh, canUndo, rubbedOut, undone, withGap, withoutGap } from './mending'
import { PAUSE_MS, pauseFor } from './pause'
import { isWorthSaving, reopened, savedOf } from './saved'
import { blankSheet, isStrayTap, lastPuzzle, settled, textOf, toldOf, withStroke, writtenOn } from './sheet'
import { BLANK as blank, inkOf, SCRIBBLE, sheetWith, strokeOf } from './testing'

const guidesOn = (sheet) => sheet.squares.slice(0, 4).map(({ guide }) => guide)
const comingBack = (sheet) => reopened(blank, JSON.parse(JSON.stringify(savedOf(sheet))))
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
      let sheet = blankSheet(1, scriptOf(kana) === 'katakana' ? ['hiragana', 'katakana'] : ['hiragana'])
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
  const full = sheetWith('くつ', blankSheet(2, ['hiragana']))
  expect([full.due, rubbedOut(full, 0).due]).toEqual([null, 0])
})

it('undoing brings back what she rubbed out, and takes off the last stroke of a sheet that she left', () => {
  expect(toldOf(undone(rubbedOut(sheetWith('くつ'), 0)))).toBe('くつ')
  const left = comingBack(sheetWith('くつ'))
  expect([toldOf(left), toldOf(undone(left))]).toEqual(['くつ', 'く'])
})

it('a waiting guide follows the due square back, when she undoes on a sheet that she left', () => {
  expect(guidesOn(undone(comingBack(withGuide(sheetWith('くつ'), 'し'))))).toEqual([null, 'し', null, null])
})

it('a guide stands in the square that is due, and counts as help even if she undoes it', () => {
  const guided = withGuide(sheetWith('く'), 'つ')
  expect(guided.squares.slice(0, 3).map(({ guide }) => guide)).toEqual([null, 'つ', null])
  expect([guided.helped, undone(guided).helped]).toEqual([true, true])
  expect(withAim(blank, 'くつ', [null, null]).helped).toBe(false)
})

it('a traced katakana is not taken for the hiragana that looks like it, and another letter is still itself', () => {
  expect(toldOf(sheetWith('ヘ', withGuide(blank, 'ヘ')))).toBe('ヘ')
  expect(toldOf(sheetWith('ぬ', withGuide(blank, 'し')))).toBe('ぬ')
})

describe('a sheet that she leaves', () => {
  it('keeps its gap: さわな less わ, and then か, is さかな', () => {
    expect(toldOf(sheetWith('か', comingBack(rubbedOut(sheetWith('さわな'), 1))))).toBe('さかな')
  })

  it('goes on where she was, though she left a space between two words', () => {
    const spaced = settled(begun(inkOf('つ'), sheetWith('く'), 2))
    expect([spaced.due, comingBack(spaced).due]).toEqual([3, 3])
  })

  it('keeps its guides and her word, even before she has written', () => {
    const aimed = withAim(blank, 'くつした', [null, null, 'し', 'た'])
    expect([isWorthSaving(savedOf(aimed)), isWorthSaving(savedOf(blank))]).toEqual([true, false])
    const back = comingBack(sheetWith('く', aimed))
    expect([guidesOn(back), back.aim, back.helped]).toEqual([[null, null, 'し', 'た'], 'くつした', true])
  })

  it('keeps its direction, and a traced katakana', () => {
    const column = sheetWith('ヘ', withGuide(blankSheet(12, ['hiragana'], 'column'), 'ヘ'))
    expect([comingBack(column).flow, toldOf(comingBack(column))]).toEqual(['column', 'ヘ'])
  })

  it('opens in rows if an earlier version saved only its letters', () => {
    const old = reopened(blank, { letters: [inkOf('く'), inkOf('つ')], helped: true })
    expect([toldOf(old), old.due, old.flow, old.helped]).toEqual(['くつ', 2, 'row', true])
  })
})

describe('a letter that she left out', () => {
  it('goes into a gap that she opens, and then she goes on at the end', () => {
    const mended = sheetWith('か', withGap(sheetWith('さな'), 1))
    expect([toldOf(mended), mended.due]).toEqual(['さかな', 3])
  })

  it('pushes no letter off a full sheet', () => {
    const full = sheetWith('くつ', blankSheet(2, ['hiragana']))
    expect(withGap(full, 1)).toBe(full)
  })

  it('moves her letters and leaves the guides of her word in their places', () => {
    const opened = withGap(sheetWith('か', withAim(blank, 'さかな', ['さ', null, 'な'])), 0)
    expect([guidesOn(opened)[0], guidesOn(opened)[2], opened.due]).toEqual(['さ', 'な', 0])
    expect(toldOf(sheetWith('さな', opened))).toBe('さかな')
  })
})

it('a gap that she closes is gone, and undo opens it again', () => {
  const closed = withoutGap(rubbedOut(sheetWith('くさつ'), 1), 1)
  expect([savedOf(closed).letters, closed.due]).toEqual([[inkOf('く'), inkOf('つ')], 2])
  expect(undone(closed).due).toBe(1)
})

it('a guide from the chart goes to the letter that she rubs out, and the guides of a word stay', () => {
  expect(guidesOn(rubbedOut(withGuide(sheetWith('さわ'), 'か'), 1))).toEqual([null, 'か', null, null])
  const aimed = sheetWith('く', withAim(blank, 'くつした', [null, 'つ', 'し', null]))
  expect(guidesOn(rubbedOut(aimed, 0))).toEqual([null, 'つ', 'し', null])
})

it('undo brings her last word back onto a clean sheet, with the help that she had', () => {
  const clean = afresh(sheetWith('ねに', withGuide(blank, 'ね')))
  expect([toldOf(clean), clean.helped, canUndo(clean), canUndo(blank)]).toEqual(['', false, true, false])
  expect([toldOf(undone(clean)), undone(clean).helped]).toEqual(['ねに', true])
})

describe('stray ink', () => {
  const [cat, dot] = [sheetWith('ねこ'), strokeOf([[50, 50]])]

  it('is ignored if it is a tap far from her word, and goes after her pause if it is one in the due square', () => {
    expect([9, 2, 1].map((at) => isStrayTap(cat, at, dot))).toEqual([true, false, false])
    const after = settled(begun([dot], cat, 2))
    expect([toldOf(after), after.due]).toEqual(['ねこ', 2])
  })

  it('is ignored if the tap slid a little, but not if it is a stroke', () => {
    const down = (length) =>
      strokeOf([
        [50, 50],
        [50, 50 + length],
      ])
    expect([10, 30].map((length) => isStrayTap(cat, 9, down(length)))).toEqual([true, false])
  })

  it('leaves the square after her word due, if it is a scribble and once that is rubbed out', () => {
    const scribbled = settled(begun([SCRIBBLE], cat, 9))
    expect([scribbled.due, rubbedOut(scribbled, 9).due]).toEqual([2, 2])
  })
})

it('in a column, ー is upright and a small kana sits in the upper right', () => {
  const column = [...'きゃー'].reduce(
    (sheet, kana, at) =>
      settled(
        begun(
          modelOf(kana, 'column').map(({ points }) => strokeOf(points)),
          sheet,
          at,
        ),
      ),
    blankSheet(3, ['hiragana'], 'column'),
  )
  expect(toldOf(column)).toBe('きゃー')
})
