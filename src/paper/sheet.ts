import type { Ink, InkStroke } from '../geometry/ink'
import { readSquare, UNREAD, type SquareReading } from '../judge/read/readSquare'
import { scriptOf } from '../kana/chart'
import { modelOf } from '../kana/models'

export interface Square {
  readonly ink: Ink
  /** `null` while it has no ink. */
  readonly reading: SquareReading | null
  /** A letter shown in it, for her to trace. */
  readonly guide: string | null
}

/** The paper that she is writing on. */
export interface Sheet {
  /** As many as it has room for. An empty one between two letters counts for nothing. */
  readonly squares: readonly Square[]
  /** Where she is writing, or where her next letter goes. `null` once it is full. */
  readonly due: number | null
  /** Whether the due square has ink that she has not been told of. */
  readonly writing: boolean
  readonly katakana: boolean
  /** Whether she has been shown any letter. Undoing does not take it back. */
  readonly helped: boolean
  /** As it was before her last stroke or rubbing. */
  readonly before: Sheet | null
}

export type WrittenSquare = Square & { readonly reading: SquareReading }

const EMPTY: Square = { ink: [], reading: null, guide: null }

/** How long after her last lift a square is answered. */
export const PAUSE_MS = { sure: 1100, mayGoOn: 2200, unread: 4000 }
/** What the first strokes of other letters are read as, such as the し of い. */
const BEGINNINGS = 'いかくこしすつにのはへらろーアクコスソナニノフワン'
/** A traced letter is its guide, unless another fits this much better. */
const GUIDE_BENEFIT = 0.35

/** Katakana that she has not been given is read only where no hiragana fits. */
function read(ink: Ink, katakana: boolean, guide: string | null): SquareReading {
  const lines = ink.map(({ points }) => points)
  const own = katakana || (guide && scriptOf(guide) === 'katakana') ? null : readSquare(lines, ['hiragana'])
  const reading = own && own.text !== UNREAD ? own : readSquare(lines, ['hiragana', 'katakana'])
  const traced = reading.candidates.some(({ kana, cost }) => kana === guide && cost <= GUIDE_BENEFIT)
  return guide && traced ? { text: guide, candidates: [{ kana: guide, mirrored: false, cost: 0 }] } : reading
}

/** `inks` are the letters that she wrote before she left. */
export function openSheet(room: number, katakana: boolean, inks: readonly Ink[] = [], helped = false): Sheet {
  const squares = Array.from({ length: room }, (_, at): Square => {
    const ink = inks[at]
    return ink?.length ? { ink, reading: read(ink, katakana, null), guide: null } : EMPTY
  })
  return { squares, due: emptyFrom(squares, 0), writing: false, katakana, helped, before: null }
}

function emptyFrom(squares: readonly Square[], from: number): number | null {
  const empty = [...squares.keys()].filter((at) => !squares[at]?.reading)
  return empty.find((at) => at >= from) ?? empty[0] ?? null
}

const withSquare = ({ squares }: Sheet, at: number, square: Square): Square[] =>
  squares.map((each, index) => (index === at ? square : each))

/** She may write in any square, one that has been read too. */
export function withStroke(sheet: Sheet, at: number, stroke: InkStroke): Sheet {
  const { ink: before, guide } = sheet.squares[at] ?? EMPTY
  const ink = [...before, stroke]
  const squares = withSquare(sheet, at, { ink, guide, reading: read(ink, sheet.katakana, guide) })
  return { ...sheet, squares, due: at, writing: true, before: sheet }
}

/** How long she is left to go on with the square that she is writing in. */
export function pauseFor({ squares, due }: Sheet): number {
  const { ink, reading, guide } = squares[due ?? 0] ?? EMPTY
  if (!reading || reading.text === UNREAD) return PAUSE_MS.unread
  const isShort = ink.length < modelOf(guide ?? reading.text).length
  const mayGoOn = isShort || (reading.text !== guide && BEGINNINGS.includes(reading.text))
  return mayGoOn ? PAUSE_MS.mayGoOn : PAUSE_MS.sure
}

/** She has paused, so the square is answered and the next is due. */
export const settled = (sheet: Sheet): Sheet =>
  sheet.writing ? { ...sheet, writing: false, due: emptyFrom(sheet.squares, sheet.due ?? 0) } : sheet

/** Its guide stays, for another try. */
export const rubbedOut = (sheet: Sheet, at: number): Sheet => ({
  ...sheet,
  squares: withSquare(sheet, at, { ...EMPTY, guide: sheet.squares[at]?.guide ?? null }),
  due: at,
  writing: false,
  before: sheet,
})

/** With nothing to undo, as on a sheet taken up again, it takes the last stroke off the paper. */
export function undone(sheet: Sheet): Sheet {
  if (sheet.before) return { ...sheet.before, helped: sheet.helped }
  const inks = writtenOn(sheet).map(({ ink }) => ink)
  const kept = inks.map((ink, at) => (at === inks.length - 1 ? ink.slice(0, -1) : ink))
  return openSheet(sheet.squares.length, sheet.katakana, kept, sheet.helped)
}

/** Shows letters from the due square on, in place of those shown there. `null` leaves a square to her. */
export function withGuides(given: Sheet, guides: readonly (string | null)[]): Sheet {
  const sheet = settled(given)
  const from = sheet.due ?? sheet.squares.length
  const squares = sheet.squares.map((square, at) =>
    at < from || square.reading ? square : { ...square, guide: guides[at - from] ?? null },
  )
  return { ...sheet, squares, helped: sheet.helped || squares.some(({ guide }) => guide) }
}

export const writtenOn = ({ squares }: Sheet): WrittenSquare[] =>
  squares.filter((square): square is WrittenSquare => square.reading !== null)

export const textOf = (squares: readonly WrittenSquare[]): string =>
  squares.map(({ reading }) => reading.text).join('')

/** What she has been told so far. */
export const toldOf = (sheet: Sheet): string =>
  textOf(writtenOn(sheet).filter((square) => !sheet.writing || square !== sheet.squares[sheet.due ?? 0]))

/** The last square that holds no letter, though it has ink. */
export const lastPuzzle = ({ squares }: Sheet): number | undefined =>
  [...squares.keys()].filter((at) => squares[at]?.reading?.text === UNREAD).pop()
