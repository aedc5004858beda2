import { ALL_KANA, baseOf, isKana, largeOf, toHiragana } from '../kana/chart'

const HIRAGANA = 'さち さき ぬめ わねれ あお はほ けは まほ るろ いり ちら くへ'
const KATAKANA = 'シツ ソン シン ソツ ソリ クタ クケ クワ ウワ フワ コユ コロ スヌ アマ マム チテ ナメ ラヲ'
const GROUPS = `${HIRAGANA} ${KATAKANA}`.split(' ').map((group) => [...group])

const VOICED = '\u3099'
const HALF_VOICED = '\u309a'
const SOUNDS_AS: Record<string, string | undefined> = { を: 'お', ぢ: 'じ', づ: 'ず', ゔ: 'ぶ' }

/** The letters that children mix up with this one: ち and き for さ, ぢ and ぎ for ざ, ぱ for ば. */
export function lookAlikesOf(kana: string): string[] {
  const base = baseOf(kana)
  const mark = kana.normalize('NFD').slice(1)
  const shapes = GROUPS.filter((group) => group.includes(base)).flat()
  const otherMarks = mark ? [base + VOICED, base + HALF_VOICED] : []
  const letters = [...shapes.map((shape) => shape + mark), ...otherMarks].map((text) => text.normalize('NFC'))
  return [...new Set(letters)].filter((letter) => letter !== kana && isKana(letter))
}

const LOOK_ALIKES = new Map(ALL_KANA.map((kana) => [kana, lookAlikesOf(kana)]))

export const lookAlike = (a: string, b: string): boolean => LOOK_ALIKES.get(a)?.includes(b) ?? false

const SOUNDS = new Map(ALL_KANA.map((kana) => [kana, soundOf(kana)]))

/** Whether hearing cannot tell them apart: お and を, じ and ぢ, あ and ア, つ and っ. */
export const soundAlike = (a: string, b: string): boolean => (SOUNDS.get(a) ?? a) === (SOUNDS.get(b) ?? b)

function soundOf(kana: string): string {
  const letter = toHiragana(largeOf(kana))
  return SOUNDS_AS[letter] ?? letter
}
