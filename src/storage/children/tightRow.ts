// Safari counts two bytes for every character of a save that holds kana, so a digit or a comma wastes most of
// its room. Here the numbers of a row follow its text as ideographs, each a digit in base 10,000.
const BASE = 10_000
const ZERO = 0x4e00
const DIGITS = /[\u4e00-\u9c1f]+$/

/** A whole number has an even code, and a count of thousandths an odd one. */
const codeOf = (number: number): number =>
  Number.isInteger(number) ? 2 * number : 2 * Math.round(number * 1000) + 1

/** Every digit of a number but its last is raised by `BASE`, so nothing need stand between numbers. */
const digitsOf = (code: number, raise = 0): string =>
  (code < BASE ? '' : digitsOf(Math.floor(code / BASE), BASE)) +
  String.fromCharCode(ZERO + raise + (code % BASE))

/** Turns a text and its numbers into a list of one string. A row with a negative or huge number stays as it is. */
export function tighten(row: readonly (string | number)[]): readonly (string | number)[] {
  const codes = row.slice(1).map((number) => codeOf(Number(number)))
  if (!codes.every((code) => Number.isSafeInteger(code) && code >= 0)) return row
  return [row[0] + codes.map((code) => digitsOf(code)).join('')]
}

/** The row that was tightened. Anything else is handed on unchanged, for the schema to judge. */
export function loosen(saved: unknown): unknown {
  const tight: unknown = Array.isArray(saved) && saved.length === 1 && saved[0]
  const digits = typeof tight === 'string' && DIGITS.exec(tight)
  if (!digits) return saved
  const row: (string | number)[] = [tight.slice(0, digits.index)]
  let code = 0
  for (const character of digits[0]) {
    const digit = character.charCodeAt(0) - ZERO
    code = code * BASE + (digit % BASE)
    if (digit >= BASE) continue
    row.push(code % 2 ? (code - 1) / 2000 : code / 2)
    code = 0
  }
  return code === 0 ? row : saved
}
