import type { Ink } from '../geometry/ink'
import { waysToRead } from '../judge/read/waysToRead'
import { UNREAD } from '../judge/read/readSquare'
import { textOf, writtenOn, type Sheet, type WrittenSquare } from '../sheet/sheet'
import type { Figure } from '../stage/figure'
import { addLook } from '../stage/look'
import { understand, type Lexicon, type Message } from './understand'

/** What she has finished writing. */
export interface Finished {
  readonly text: string
  /** In the order of `text`. */
  readonly inks: readonly Ink[]
  /** Whether she wrote all of it as in a mirror. */
  readonly isFromTheRight: boolean
  /** For her to choose between. A word that the app does not know has none. */
  readonly messages: readonly Message[]
  readonly helped: boolean
}

/**
 * Nothing while a square that is no letter leaves it in doubt. If she `insists`, such squares are left out.
 * `last` are the things that came before, which a word such as おおきい changes.
 */
export function finish(
  sheet: Sheet,
  lexicon: Lexicon,
  insists: boolean,
  last: readonly Figure[] = [],
): Finished | undefined {
  function taking(squares: readonly WrittenSquare[]): Finished {
    const read = squares.map(({ recognised }) => recognised)
    const { row, all } = (sheet.flow === 'row' ? waysToRead(read) : [read])
      .map((row) => ({ row, all: understand(row, lexicon) }))
      .find(({ all }) => all.length > 0) ?? { row: read, all: [] }
    const isFromTheRight = row !== read
    // しろ is a castle before it is a colour with nothing to paint.
    const named = all.filter(({ figures }) => figures.length > 0)
    const messages = named.length > 0 ? named : all.slice(0, 1).map((message) => changing(last, message))
    return {
      text: messages[0]?.written ?? textOf(squares),
      inks: (isFromTheRight ? [...squares].reverse() : squares).map(({ ink }) => ink),
      isFromTheRight,
      messages,
      helped: sheet.helped,
    }
  }
  const written = writtenOn(sheet)
  const letters = written.filter(({ recognised }) => recognised.text !== UNREAD)
  if (letters.length === 0) return undefined
  const whole = taking(written)
  if (whole.messages.length > 0 || letters.length === written.length) return whole
  return insists ? taking(letters) : undefined
}

const changing = (last: readonly Figure[], message: Message): Message => ({
  ...message,
  figures: last.map(({ thing, look }) => ({ thing, look: addLook(look, message.look) })),
})

/** Each thing that the message names, with the letters that she wrote for it. */
export const inksOfThings = (
  { parts }: Message,
  inks: readonly Ink[],
): (readonly [string, readonly Ink[]])[] =>
  parts.flatMap((part) =>
    'thing' in part ? [[part.thing, inks.slice(part.from, part.from + part.written.length)] as const] : [],
  )
