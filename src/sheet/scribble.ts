// Lifts a scribble off the sheet, and leaves her letters and her honest tries.
import type { Ink, InkStroke } from '../geometry/ink'
import { BOX, type Polyline } from '../geometry/point'
import { boundsOf } from '../geometry/polyline'
import { spanOf } from '../judge/lines'
import { UNREAD } from '../judge/read/readSquare'
import { modelOf } from '../kana/models'
import { isScribble } from './isScribble'
import { strokeFrom, type Place } from './landing'
import { emptyFrom, lengthWritten, squareAt, withInk, type Sheet, type Square } from './sheet'

/** Strokes that leap about so often, over so many squares and so wide a span of them, spell nothing. */
const ALL_OVER = { leaps: 3, squares: 3, span: 1.9 }
/** Ink that only grazes the edge of a square has not crossed it. */
const GRAZE = 0.2
/** Ink that spans so many squares, just before a scribble, was its beginning. */
const SPRAWLS = 1.25

const linesOf = (ink: Ink): Polyline[] => ink.map(({ points }) => points)

const isLetter = ({ recognised }: Square): boolean => recognised !== null && recognised.text !== UNREAD

/** Any one line is a little like し or の, but several strokes do not make a letter by chance. */
const isSurelyLetter = (square: Square): boolean =>
  isLetter(square) &&
  square.ink.length > 1 &&
  Math.abs(modelOf(square.recognised?.text ?? '').length - square.ink.length) <= 1

/** The sheet after each stroke since `paused`, the latest first. */
function since(paused: Sheet, sheet: Sheet): Sheet[] {
  const sheets: Sheet[] = []
  for (let each: Sheet | null = sheet; each && each.squares !== paused.squares; each = each.before)
    sheets.push(each)
  return sheets
}

const crosses = (ink: Ink, { x, y, side }: Place): boolean =>
  linesOf(ink).some((line) =>
    line.some(([across, down]) =>
      [(across - x) / side, (down - y) / side].every((share) => share > GRAZE && share < 1 - GRAZE),
    ),
  )

/**
 * If her last stroke has made a scribble: the sheet without it, and its ink as it lies on the glass. `paused` is
 * the sheet as it was when she last paused. Undo gives back all but that last stroke.
 */
export function liftedScribble(
  sheet: Sheet,
  paused: Sheet,
  places: readonly Place[],
): { sheet: Sheet; ink: Ink } | undefined {
  const bout = since(paused, sheet)
  const last = sheet.last ?? 0
  /** How many of a square's strokes are a letter that she had finished. */
  function finishedIn(at: number): number {
    const sure = bout.map((each) => squareAt(each, at)).find(isSurelyLetter)
    const told = squareAt(paused, at)
    return Math.max(sure?.ink.length ?? 0, isLetter(told) ? told.ink.length : 0)
  }
  const looseIn = (at: number): Ink => squareAt(sheet, at).ink.slice(finishedIn(at))
  const onGlass = (place: Place): Ink => looseIn(place.at ?? -1).map((stroke) => strokeFrom(place, stroke))
  const isFresh = ({ at }: Place): boolean => squareAt(sheet, at).ink.length > squareAt(paused, at).ink.length
  const fresh = places.filter((place) => isFresh(place) && onGlass(place).length > 0)

  const { guide, recognised } = squareAt(sheet, last)
  const loose = linesOf(looseIn(last))
  // Over a guide she may scrub as she likes, as long as she stays about its square.
  const isTrying = guide !== null && spanOf(loose) < ALL_OVER.span * BOX
  const isWild = !isTrying && isScribble(loose, finishedIn(last) === 0 && recognised ? recognised : undefined)
  const leaps = bout.filter(
    (each, at) => ![0, 1].includes((each.last ?? 0) - (bout[at + 1]?.last ?? each.last ?? 0)),
  )
  const isAllOver =
    leaps.length >= ALL_OVER.leaps &&
    fresh.length >= ALL_OVER.squares &&
    spanOf(linesOf(fresh.flatMap(onGlass))) > ALL_OVER.span * (places[0]?.side ?? 0)
  if (loose.length === 0 || !(isWild || isAllOver)) return undefined

  const core = (isAllOver ? fresh : fresh.filter(({ at }) => at === last)).flatMap(onGlass)
  // What she wrote in its turn is hers, readable or not, unless the scribble goes over it.
  const isInTurn = ({ at }: Place): boolean =>
    at !== null &&
    at < last &&
    (at === 0 || squareAt(sheet, at - 1).ink.length > 0) &&
    spanOf(linesOf(looseIn(at))) < SPRAWLS * BOX
  const taken = places.filter(
    (place) =>
      place.at === last || crosses(core, place) || (isFresh(place) && (isAllOver || !isInTurn(place))),
  )
  const clean = taken.reduce(
    (each, { at }) =>
      at === null || looseIn(at).length === 0
        ? each
        : withInk(each, at, squareAt(sheet, at).ink.slice(0, finishedIn(at))),
    sheet,
  )
  const due = emptyFrom(clean, Math.min(paused.due ?? 0, lengthWritten(clean)))
  return { sheet: { ...clean, due, last: null, writing: false }, ink: taken.flatMap(onGlass) }
}

/** Whether a stroke that comes before a scribble has left is more of it. A fresh start where her letter is due is not. */
export function isMoreOf(scribble: Ink, sheet: Sheet, place: Place, stroke: InkStroke): boolean {
  const { left, top, right, bottom } = boundsOf(linesOf(scribble))
  const [x, y] = [place.x + place.side / 2, place.y + place.side / 2]
  const isUnder = x > left && x < right && y > top - place.side / 2 && y < bottom + place.side / 2
  return place.at !== sheet.due || isUnder || isScribble([stroke.points])
}
