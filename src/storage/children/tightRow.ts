// Safari counts two bytes for every character of a save that holds kana, so a digit or a comma wastes most of
// its room. Here the numbers of a row follow its text as ideographs, each a digit in base 10,000.
const BASE = 10_000
const ZERO = 0x4e00

/** A whole number has an even code, and a count of thousandths an odd one. */
const codeOf = (number: number): number =>
  Number.isInteger(number) ? 2 * number : 2 * Math.round(number * 1000) + 1

/** Every digit of a number but its last is raised by `BASE`, so nothing need stand between numbers. */
const digitsOf = (code: number, raise = 0): string =>
  (code < BASE ? '' : digitsOf(Math.floor(code / BASE), BASE)) +
  String.fromCharCode(ZERO + raise + (code % BASE))

const isDigitAt = (text: string, at: number): boolean =>
  text.charCodeAt(at) >= ZERO && text.charCodeAt(at) < ZERO + 2 * BASE

/**
 * Turns a text and its numbers into a list of one string. A row stays as it is if a number is negative or huge,
 * or if its text ends in what would be taken for a digit, as 山 does.
 */
export function tighten(row: readonly (string | number)[]): readonly (string | number)[] {
  const text = String(row[0])
  if (isDigitAt(text, text.length - 1)) return row
  const codes = row.slice(1).map((number) => codeOf(Number(number)))
  if (!codes.every((code) => Number.isSafeInteger(code) && code >= 0)) return row
  return [text + codes.map((code) => digitsOf(code)).join('')]
}

/** The row that was tightened. Anything else is handed on unchanged, for the schema to judge. */
export function loosen(saved: unknown): unknown {
  const tight: unknown = Array.isArray(saved) && saved.length === 1 && saved[0]
  if (typeof tight !== 'string') return saved
  let at = tight.length
  while (isDigitAt(tight, at - 1)) at--
  const row: (string | number)[] = [tight.slice(0, at)]
  let code = 0
  for (; at < tight.length; at++) {
    const digit = tight.charCodeAt(at) - ZERO
    code = code * BASE + (digit % BASE)
    if (digit >= BASE) continue
    row.push(code % 2 ? (code - 1) / 2000 : code / 2)
    code = 0
  }
  return code === 0 && row.length > 1 ? row : saved
}
