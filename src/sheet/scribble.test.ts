import { describe, expect, it } from 'vitest'
import { seeded } from '../geometry/chance'
import { BOX, type Polyline } from '../geometry/point'
import { part, shifted, strokesOf, wobbled, written } from '../judge/testChild'
import { BECOMINGS, becomingOf, shapeOfScribble, type Becoming } from '../paper/becomings'
import { withGuide } from './guides'
import { landing, strokeFrom, type Place } from './landing'
import { undone } from './mending'
import { isMoreOf, liftedScribble } from './scribble'
import { settled, textOf, withStroke, writtenOn, type Sheet } from './sheet'
import { BLANK, scribbleOf, sheetWith, strokeOf } from './testing'

const PITCH = 115
const PLACES: Place[] = [0, 1, 2, 3, 4].map((at) => ({ at, x: at * PITCH, y: 0, side: BOX }))
const inSquare = (at: number, lines: readonly Polyline[]) => lines.map((line) => shifted(line, at * PITCH, 0))

/** Draws the lines with no pause, as far as the first scribble. */
function draw(paused: Sheet, lines: readonly Polyline[]) {
  let sheet = paused
  for (const line of lines) {
    const { at, stroke } = landing(strokeOf(line), PLACES, sheet.last)!
    sheet = withStroke(sheet.due === at ? sheet : settled(sheet), at, stroke)
    const lifted = liftedScribble(sheet, paused, PLACES)
    if (lifted) return { ...lifted, left: textOf(writtenOn(lifted.sheet)) }
  }
  return undefined
}

describe('a scribble', () => {
  it.each(['loops', 'zigzag', 'tangle'] as const)(
    'of %s leaves a clean paper, in one square or over three',
    (kind) => {
      for (const wide of [85, 300]) {
        const lifted = draw(BLANK, inSquare(2, [scribbleOf(kind, wide, 85)]))
        expect(lifted).toMatchObject({ left: '', sheet: { due: 0, writing: false } })
        expect(shapeOfScribble(lifted!.ink)).toBe(wide > 85 ? 'long' : kind)
      }
    },
  )

  it('is one long line across the squares, though that is a fine ー', () => {
    expect(
      draw(BLANK, [
        [
          [10, 50],
          [200, 55],
          [400, 50],
        ],
      ])?.left,
    ).toBe('')
  })

  it('is many short strokes all over the paper, each of which is a little like a letter', () => {
    const lines = [3, 0, 2, 4, 1].flatMap((at) => inSquare(at, strokesOf('し')))
    expect(draw(BLANK, lines)).toMatchObject({ left: '', ink: { length: 4 } })
  })

  it('leaves the letters that she wrote before it, paused or not, even one that it covers', () => {
    const over = scribbleOf('zigzag', 330, 90, [170, 55])
    expect(draw(sheetWith('しね'), [over])).toMatchObject({
      left: 'しね',
      sheet: { due: 2 },
      ink: { length: 1 },
    })
    const quick = [
      ...strokesOf('く'),
      ...inSquare(1, strokesOf('ま')),
      ...inSquare(2, [scribbleOf('loops', 85, 85)]),
    ]
    expect(draw(BLANK, quick)?.left).toBe('くま')
    expect(draw(BLANK, [...strokesOf('ね'), scribbleOf('tangle', 90, 90)])?.left).toBe('ね')
  })

  it('leaves a try that it does not touch, and undo gives back one that it scribbled out', () => {
    const tried = sheetWith('?')
    expect(draw(tried, inSquare(3, [scribbleOf('loops', 85, 85)]))?.left).toBe('?')
    const { sheet, left } = draw(tried, [scribbleOf('zigzag', 300, 85, [150, 55])])!
    expect([left, textOf(writtenOn(undone(sheet)))]).toEqual(['', '?'])
  })

  it('takes her next strokes too, but not a fresh start in the square that is due', () => {
    const { sheet, ink } = draw(BLANK, inSquare(3, [scribbleOf('loops', 85, 85)]))!
    const stroke = strokeOf(strokesOf('あ')[0]!)
    expect(PLACES.map((place) => isMoreOf(ink, sheet, place, stroke))).toEqual([
      false,
      true,
      true,
      true,
      true,
    ])
    expect(strokeFrom(PLACES[1]!, strokeOf([[0, 9]])).points).toEqual([[PITCH, 9]])
  })

  it('becomes each thing that suits it before any comes again', () => {
    const seen: Becoming[] = []
    while (seen.length < BECOMINGS.loops.length) seen.push(becomingOf('loops', seen, 0.5))
    expect(new Set(seen)).toEqual(new Set(BECOMINGS.loops))
    expect(becomingOf('loops', seen, 0.9)).toBe(seen[0])
  })
})

describe('an honest try is never taken', () => {
  const KNOTTY = [...'あおそなぬねはふほまみむめゆよるれわをぼぽ']

  it('however shaky, and with a stroke left half done', () => {
    const chance = seeded('shaky')
    for (const kana of KNOTTY) {
      const lines = written(strokesOf(kana), chance).map((line) => wobbled(line, 4, chance))
      expect(draw(BLANK, lines), kana).toBeUndefined()
      expect(
        draw(
          BLANK,
          lines.map((line, at) => (at === 0 ? part(line, 0, 0.5) : line)),
        ),
        kana,
      ).toBeUndefined()
    }
  })

  it('nor when it lies across two squares', () => {
    for (const kana of 'あほぼ')
      expect(
        draw(
          BLANK,
          strokesOf(kana).map((line) => shifted(line, 55, 0)),
        ),
      ).toBeUndefined()
  })

  it('nor when she colours in a guide', () => {
    expect(draw(withGuide(BLANK, 'あ'), [scribbleOf('zigzag', 85, 85)])).toBeUndefined()
  })
})
