/** What a text is written in. `alphabet` is Latin or any other script, and `none` digits and signs. */
export type Writing = 'kanji' | 'kana' | 'alphabet' | 'none'

/** These three go inside a character class. */
export const KANA = 'ぁ-ゖゝゞァ-ヺーヽヾｦ-ﾟ'
export const OPENING = '(（\\[［{｛【〔〈《「｢『〖＜'
export const CLOSING = ')）\\]］}｝】〕〉》」｣』〗＞'

export const HONORIFICS = 'ちゃん|くん|さん|さま|ちゃま|たん|せんせい|せんぱい'
export const ROMAJI_HONORIFICS = 'chan|kun|san|sama|chama|tan|sensei|se[nm]pai'

const ANY_KANA = RegExp(`[${KANA}]`)
const AFTER_ROMAJI = RegExp(`(\\p{Script=Latin})[\\s-]?(?:${HONORIFICS})$`, 'u')

export function writingOf(text: string): Writing {
  const stem = text.replace(AFTER_ROMAJI, '$1')
  if (/\p{Script=Han}/u.test(stem)) return 'kanji'
  if (ANY_KANA.test(stem)) return 'kana'
  return /\p{L}/u.test(stem) ? 'alphabet' : 'none'
}
