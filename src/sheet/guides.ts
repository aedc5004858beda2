import { emptyFrom, settled, withSquare, type Sheet } from './sheet'

/** A letter that she took from the chart stands where her next letter goes. */
export function withGuide(given: Sheet, guide: string): Sheet {
  const sheet = settled(given)
  return sheet.due === null ? sheet : { ...withSquare(sheet, sheet.due, { guide }), helped: true }
}

/** Helps her towards a word, from the first square. A guide that is `null` leaves its letter to her. */
export function withAim(sheet: Sheet, aim: string, guides: readonly (string | null)[]): Sheet {
  const squares = sheet.squares.map((square, at) =>
    square.recognised ? square : { ...square, guide: guides[at] ?? null },
  )
  const due = sheet.writing ? sheet.due : emptyFrom(sheet, 0)
  return { ...sheet, squares, aim, due, helped: sheet.helped || guides.some(Boolean) }
}

/** Whether the square's guide belongs to that place in her word, and not to whatever she writes next. */
export const showsAim = ({ squares, aim }: Sheet, at: number): boolean =>
  squares[at]?.guide === [...(aim ?? '')][at]

export const hasGuideWaiting = ({ squares }: Sheet): boolean =>
  squares.some(({ guide, recognised }) => guide && !recognised)
