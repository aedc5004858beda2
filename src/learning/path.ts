import { isKana, lettersIn, toKatakana, type Script } from '../kana/chart'
import type { Child, Day } from './child'
import { daysBetween } from './day'
import { inTurns } from './lists'

/** Small kana come among the marked letters, in time for the special beats that need them. */
const LATER = 'がぎぐげご ざじずぜぞ っ ばびぶべぼ ゃゅょ ぱぴぷぺぽ だでど づぢ ぁぃぅぇぉ'

/** The order in which lessons bring new letters: from easy to hard, and the plain ones first. */
const ORDER: Record<Script, string> = {
  hiragana: `しつくのて ひろこへう そいとらん よけりえめ るちわみす にはたきれ かぬおもま せやねさむ なほあゆふを ${LATER}`,
  katakana: `ノーフレハ ニコトイリ ヘクナエン カルスミラ ロマキテア ヒセワメサ シタモヤム ソオケユウ チヨホツヌネヲ ${toKatakana(LATER)}`,
}

/** Before her name come two letters that anyone can write. */
const LETTERS_BEFORE_NAME = 2
const FOCUS_DAYS = 7

/** Her letters in the order of teaching, one list for each script that she is learning. */
export function pathsOf({ settings }: Child): string[][] {
  const hiragana = lettersIn(ORDER.hiragana)
  const first = hiragana.splice(0, LETTERS_BEFORE_NAME)
  const withName = [...new Set([...first, ...inTurns([lettersIn(settings.kanaName), hiragana])])]
  return settings.katakana ? [withName, lettersIn(ORDER.katakana)] : [withName]
}

/** How far down its path each letter lies, from 0. */
export const placesOnPaths = (child: Child): Map<string, number> =>
  new Map(pathsOf(child).flatMap((path) => path.map((kana, at) => [kana, at] as const)))

/** The letters that a grown-up asked for, while their week lasts. */
export function focusLetters({ settings: { focus } }: Child, today: Day): string[] {
  return focus && Math.abs(daysBetween(focus.from, today)) < FOCUS_DAYS ? focus.letters.filter(isKana) : []
}
