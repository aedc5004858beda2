import { ALL_KANA, ALL_SCRIPTS, baseOf, entryOf, isKana, largeOf, markOf, toHiragana } from '../kana/chart'
import { soundOf } from '../kana/sounds'

const GROUPS = ALL_SCRIPTS.flatMap((script) => entryOf(script).lookAlikes.split(' ')).map((group) => [
  ...group,
])

const VOICED = '\u3099'
const HALF_VOICED = '\u309a'
const SOUNDS_AS: Record<string, string | undefined> = { ぢ: 'じ', づ: 'ず', ゔ: 'ぶ' }

/** The letters that children mix up with this one: ち and き for さ, ぢ and ぎ for ざ, ぱ for ば. */
export function lookAlikesOf(kana: string): string[] {
  const base = baseOf(kana)
  const mark = markOf(kana)
  const shapes = GROUPS.filter((group) => group.includes(base)).flat()
  const otherMarks = mark ? [base + VOICED, base + HALF_VOICED] : []
  const letters = [...shapes.map((shape) => shape + mark), ...otherMarks].map((text) => text.normalize('NFC'))
  return [...new Set(letters)].filter((letter) => letter !== kana && isKana(letter))
}

const LOOK_ALIKES = new Map(ALL_KANA.map((kana) => [kana, lookAlikesOf(kana)]))

export const lookAlike = (a: string, b: string): boolean => LOOK_ALIKES.get(a)?.includes(b) ?? false

const SOUNDS = new Map(ALL_KANA.map((kana) => [kana, heardAs(kana)]))

/** Whether hearing cannot tell them apart: お and を, じ and ぢ, あ and ア, つ and っ. */
export const soundAlike = (a: string, b: string): boolean => (SOUNDS.get(a) ?? a) === (SOUNDS.get(b) ?? b)

function heardAs(kana: string): string {
  const letter = toHiragana(soundOf(largeOf(kana)))
  return SOUNDS_AS[letter] ?? letter
}
