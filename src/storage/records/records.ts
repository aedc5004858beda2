import * as v from 'valibot'
import { BOX } from '../../geometry/point'
import { ALL_KANA, isKana } from '../../kana/chart'
import { MAX_CARD_LETTERS, MAX_CARD_THINGS, MAX_CARDS, MAX_MESSAGE_LETTERS, PAPERS } from '../../cards/card'
import { MAX_DRAWINGS, MAX_PAPER_LETTERS } from '../../paper/limits'
import { ANIMALS } from '../../learning/child'
import { MAX_COUNT, MOTIONS, SHAPES, SIZES, type Look } from '../../words/changes'
import { COLOURS } from '../../words/colours'
import {
  checked,
  Count,
  DayText,
  fieldsOf,
  Finite,
  Id,
  shortText,
  WordText,
  validRows,
  StepNumber,
  type OnDamage,
  type Schema,
} from '../checked'
import {
  CARD_DRAWING_SIZE,
  CARD_LETTER_SIZE,
  CARD_PHRASE_SIZE,
  DRAWING_SIZE,
  LATEST_ATTEMPTS,
  LETTER_INK_SIZE,
  MAX_INKED_WORDS,
  MAX_WRITINGS,
  WORD_INK_SIZE,
  WRITING_INK_SIZE,
} from '../limits'
import { byText, laterStamped } from '../children/mergeChildren'
import { PACKED_INK } from './packInk'
import { setupSchema, SHEET_NAMES } from './sheetSetup'

const packedInk = (size: number): Schema<string> => v.pipe(v.string(), v.maxLength(size), v.regex(PACKED_INK))

const AttemptSchema = v.object({
  /** Orders the attempts: the time in milliseconds, or one more than the last if the clock went back. */
  at: Count,
  day: DayText,
  step: StepNumber,
  helped: v.boolean(),
  closeness: Finite,
  ink: packedInk(LETTER_INK_SIZE),
})
export type SavedAttempt = v.InferOutput<typeof AttemptSchema>

/** Her first, her best and her last few, oldest first, each once. */
export interface LetterRecord {
  readonly attempts: readonly SavedAttempt[]
}

/** Letters that share `size` between them. */
const packedLetters = (size: number): Schema<string[]> =>
  v.pipe(
    v.array(packedInk(size)),
    v.check((letters) => letters.join(',').length <= size),
  )

const LOOK = {
  colour: v.optional(v.picklist(COLOURS)),
  size: v.optional(v.picklist(SIZES)),
  shape: v.optional(v.picklist(SHAPES)),
  count: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_COUNT))),
  motion: v.optional(v.picklist(MOTIONS)),
}

/** The look lies beside the ink, where version 2 had the colour. */
const WordSchema = v.object({ at: Count, letters: packedLetters(WORD_INK_SIZE), ...LOOK })
type WordRecord = v.InferOutput<typeof WordSchema>

export const lookIn = ({ colour, size, shape, count, motion }: WordRecord): Look => ({
  ...(colour && { colour }),
  ...(size && { size }),
  ...(shape && { shape }),
  ...(count && { count }),
  ...(motion && { motion }),
})

const CardThingSchema = v.object({
  word: WordText,
  x: Finite,
  y: Finite,
  side: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(BOX))),
  look: v.optional(v.object(LOOK)),
  animal: v.optional(v.picklist(ANIMALS)),
  drawing: v.optional(packedInk(DRAWING_SIZE)),
})

const CardSchema = v.object({
  madeOn: DayText,
  changedAt: Count,
  finished: v.boolean(),
  paper: v.picklist(PAPERS),
  phrase: shortText(60),
  phraseInk: v.pipe(packedLetters(CARD_PHRASE_SIZE), v.maxLength(MAX_MESSAGE_LETTERS)),
  message: v.optional(shortText(MAX_MESSAGE_LETTERS)),
  setup: v.optional(setupSchema(MAX_MESSAGE_LETTERS)),
  things: v.pipe(v.array(CardThingSchema), v.maxLength(MAX_CARD_THINGS)),
  drawing: packedInk(CARD_DRAWING_SIZE),
  signature: v.pipe(v.array(packedInk(CARD_LETTER_SIZE)), v.maxLength(MAX_CARD_LETTERS)),
})
export type CardRecord = v.InferOutput<typeof CardSchema>

/** What is drawn on a card shares one size with the creatures that she has put on it. */
const BoundedCardSchema = v.pipe(
  CardSchema,
  v.check(
    ({ things, drawing }) =>
      things.reduce((sum, thing) => sum + (thing.drawing?.length ?? 0), drawing.length) <= CARD_DRAWING_SIZE,
  ),
)

const WritingSchema = v.object({
  at: Count,
  day: DayText,
  letters: packedLetters(WRITING_INK_SIZE),
  /** Its usual spelling, or nothing if it meant nothing that the app knows. */
  meant: shortText(MAX_PAPER_LETTERS),
  helped: v.boolean(),
})

const SheetSchema = v.object({
  at: Count,
  letters: v.pipe(v.array(packedInk(LETTER_INK_SIZE)), v.maxLength(MAX_PAPER_LETTERS)),
  helped: v.boolean(),
  setup: v.optional(setupSchema(MAX_PAPER_LETTERS)),
})

const DrawingSchema = v.object({ at: Count, ink: packedInk(DRAWING_SIZE) })

/** Least help, then closest, then latest. */
export const bestFirst = (attempts: readonly SavedAttempt[]): SavedAttempt[] =>
  [...attempts]
    .reverse()
    .sort((a, b) => Number(a.helped) - Number(b.helped) || b.step - a.step || b.closeness - a.closeness)

export function letterRecord(attempts: readonly SavedAttempt[]): LetterRecord {
  const textOf = (each: SavedAttempt) =>
    [each.at, each.day, each.step, each.helped, each.closeness, each.ink].join()
  const all = [...new Map(attempts.map((attempt) => [textOf(attempt), attempt]))]
    .sort(([aText, a], [bText, b]) => a.at - b.at || byText(aText, bText))
    .map(([, attempt]) => attempt)
  const [best] = bestFirst(all)
  return {
    attempts: all.filter((each, at) => at === 0 || each === best || at >= all.length - LATEST_ATTEMPTS),
  }
}

export interface Records {
  readonly letter: LetterRecord
  readonly word: WordRecord
  readonly card: CardRecord
  readonly writing: v.InferOutput<typeof WritingSchema>
  readonly sheet: v.InferOutput<typeof SheetSchema>
  readonly drawing: v.InferOutput<typeof DrawingSchema>
}
export type RecordKind = keyof Records

interface Rules<T> {
  readonly isName: (name: string) => boolean
  /** For one child. */
  readonly most: number
  /** Keeps what passes the schema. */
  readonly check: (saved: unknown, onDamage: OnDamage) => T | undefined
  /** The order does not matter, nor does doing it again. */
  readonly merge: (a: T, b: T) => T
}

/** For a record that is checked whole, and of which the later copy is kept. */
const latestOf = <T extends { readonly at: number }>(
  schema: Schema<T>,
  most: number,
  isName = (name: string): boolean => v.is(WordText, name),
): Rules<T> => ({
  isName,
  most,
  check: (saved, onDamage) => checked(schema, saved, undefined, onDamage),
  merge: (a, b) => laterStamped(a, a.at, b, b.at),
})

export const RULES: { readonly [K in RecordKind]: Rules<Records[K]> } = {
  letter: {
    isName: isKana,
    most: ALL_KANA.length,
    check(saved, onDamage) {
      const attempts = validRows(AttemptSchema, fieldsOf(saved, onDamage).attempts, onDamage)
      return attempts.length > 0 ? letterRecord(attempts) : undefined
    },
    merge: (a, b) => letterRecord([...a.attempts, ...b.attempts]),
  },
  word: latestOf(WordSchema, MAX_INKED_WORDS),
  card: {
    isName: (name) => v.is(Id, name),
    most: MAX_CARDS,
    check: (saved, onDamage) => checked(BoundedCardSchema, saved, undefined, onDamage),
    merge: (a, b) => laterStamped(a, a.changedAt, b, b.changedAt),
  },
  writing: latestOf(WritingSchema, MAX_WRITINGS),
  sheet: latestOf(SheetSchema, SHEET_NAMES.length, (name) => v.is(v.picklist(SHEET_NAMES), name)),
  drawing: latestOf(DrawingSchema, MAX_DRAWINGS),
}
