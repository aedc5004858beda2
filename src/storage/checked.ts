import * as v from 'valibot'
import { ALL_KANA, isKana } from '../kana/chart'

/** Called for each part of a save that had to be left out. */
export type OnDamage = () => void

export type Schema<T> = v.GenericSchema<unknown, T>

export const isWithin = (value: unknown, low: number, high: number): boolean =>
  typeof value === 'number' && value >= low && value <= high

/** One step rather than a pipe of three: a child has thousands of numbers, read before the first screen. */
export const numberWithin = (low: number, high: number): Schema<number> =>
  v.custom<number>((value) => isWithin(value, low, high))

export const isCount = (value: unknown): boolean => isWithin(value, 0, Number.MAX_SAFE_INTEGER)
export const Count = v.custom<number>(isCount)
export const Finite = numberWithin(-Number.MAX_VALUE, Number.MAX_VALUE)
export const DayText = v.pipe(
  v.string(),
  v.isoDate(),
  v.check((day) => !Number.isNaN(Date.parse(day))),
)
export const StepNumber = v.picklist([1, 2, 3, 4, 5])
export const shortText = (most: number): Schema<string> => v.pipe(v.string(), v.maxLength(most))

/** A word in any script. It is used as a key, so it may not be `__proto__` or the like. U+FFFD marks a garbled file. */
export const isWordText = (value: unknown): boolean =>
  typeof value === 'string' && /^[^\ufffd]{1,61}$/u.test(value) && !(value in Object.prototype)
export const WordText = v.custom<string>(isWordText)
const isLetter = (value: unknown): boolean => typeof value === 'string' && isKana(value)
export const Kana = v.custom<string>(isLetter)
export const Letters = v.custom<string>(
  (value) => typeof value === 'string' && [...value].length <= ALL_KANA.length && [...value].every(isLetter),
)
export const Id = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/))

export function checked<T, F>(schema: Schema<T>, saved: unknown, otherwise: F, onDamage: OnDamage): T | F {
  const result = v.safeParse(schema, saved)
  if (result.success) return result.output
  onDamage()
  return otherwise
}

export function fieldsOf(saved: unknown, onDamage: OnDamage): Record<string, unknown> {
  if (typeof saved === 'object' && saved !== null && !Array.isArray(saved)) return { ...saved }
  onDamage()
  return {}
}

/** Each row is checked alone, so that a bad one does not cost the rest. */
export function validRows<T>(schema: Schema<T>, saved: unknown, onDamage: OnDamage): T[] {
  if (!Array.isArray(saved)) onDamage()
  return (Array.isArray(saved) ? saved : [])
    .map((row) => checked(schema, row, undefined, onDamage))
    .filter((row) => row !== undefined)
}

/** Each field is checked alone; a bad one takes its default. */
export function validFields<T extends object>(
  schemas: { readonly [K in keyof T]: Schema<T[K]> },
  defaults: T,
  saved: unknown,
  onDamage: OnDamage,
): T {
  const fields = fieldsOf(saved, onDamage)
  const valid = { ...defaults }
  for (const name in schemas) {
    if (name in fields) valid[name] = checked(schemas[name], fields[name], defaults[name], onDamage)
  }
  return valid
}

/** Parses JSON. Of a text that was cut short, gives all that comes before the last closed list or object. */
export function parseWhatIsLeft(text: string, onDamage: OnDamage): unknown {
  try {
    return JSON.parse(text)
  } catch {
    onDamage()
  }
  let closers = ''
  let whole = { end: 0, closers }
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"?|[[\]{}]/g)) {
    if (token === '[' || token === '{') closers = (token === '[' ? ']' : '}') + closers
    else if (token === ']' || token === '}') whole = { end: index + 1, closers: (closers = closers.slice(1)) }
  }
  try {
    return JSON.parse(text.slice(0, whole.end) + whole.closers)
  } catch {
    return undefined
  }
}
