import { baseOf, entryFor, isSmall, largeOf, toKatakana } from './chart'
import { soundOf } from './sounds'

/** What tells a letter from another that sounds the same, as in おにぎりの お. */
export interface Cue {
  readonly text: string
  /** The spelling that speech pronounces rightly. */
  readonly spoken: string
  readonly picture: string | null
}

/** Speech reads a lone は or へ as a particle, so letters are sent in katakana. */
const spokenAlone = (kana: string): string => toKatakana(soundOf(kana))

/** `kana` is any letter in `ALL_KANA`. */
export function cueOf(kana: string): Cue {
  const row = entryFor(kana)?.cues[kana]
  if (row) {
    const [word, picture, spoken = word] = row
    return { text: `${word}の ${kana}`, spoken: `${spoken}の、${spokenAlone(kana)}`, picture }
  }
  if (kana === 'ー') return { text: 'のばす ぼう', spoken: '伸ばす棒', picture: null }
  if (isSmall(kana)) {
    return {
      text: `ちいさい ${largeOf(kana)}`,
      spoken: `小さい、${spokenAlone(largeOf(kana))}`,
      picture: null,
    }
  }
  const base = baseOf(kana)
  if (base === kana) return { text: kana, spoken: spokenAlone(kana), picture: null }
  // ぢ, づ and ヴ sound like other letters, so no word would tell them apart.
  return {
    text: `${base}に てんてんの ${kana}`,
    spoken: `${spokenAlone(base)}に、点々の、${spokenAlone(kana)}`,
    picture: null,
  }
}
