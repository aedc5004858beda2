import { isSmall, largeOf, toHiragana } from './chart'
import { soundedOut } from './sounds'

/** Each consonant with its letters in the order a i u e o. */
// prettier-ignore
const ROWS = {
  '': 'あいうえお', k: 'かきくけこ', s: 'さしすせそ', t: 'たちつてと', n: 'なにぬねの', h: 'はひふへほ', m: 'まみむめも',
  y: 'や_ゆ_よ', r: 'らりるれろ', w: 'わ___を', g: 'がぎぐげご', z: 'ざじずぜぞ', d: 'だぢづでど', b: 'ばびぶべぼ',
  p: 'ぱぴぷぺぽ',
}
// prettier-ignore
const IRREGULAR: Record<string, string | undefined> = {
  し: 'shi', ち: 'chi', つ: 'tsu', ふ: 'fu', じ: 'ji', ぢ: 'ji', づ: 'zu', を: 'o', ゔ: 'vu',
}

function letterRomaji(letter: string): string {
  const row = Object.entries(ROWS).find(([, letters]) => letters.includes(letter))
  return IRREGULAR[letter] ?? (row ? row[0] + 'aiueo'.charAt(row[1].indexOf(letter)) : letter)
}

/** きゃ is kya, しゃ sha, ファ fa and ウィ wi. */
function syllableRomaji([letter = '', small]: string): string {
  const whole = letterRomaji(largeOf(letter))
  if (!small) return whole
  const consonant = whole.slice(0, -1) || (letter === 'う' ? 'w' : 'y')
  const glide = letterRomaji(largeOf(small))
  return consonant + (/^(sh|ch|j)$/.test(consonant) ? glide.slice(-1) : glide)
}

/**
 * How a letter or a word sounds, in Hepburn romaji with long vowels spelt out.
 * Alone, a small letter is given in brackets and ー as a dash, since they have no sound of their own.
 */
export function romajiOf(kana: string): string {
  const text = toHiragana(soundedOut(kana))
  if (isSmall(text)) return `(${letterRomaji(largeOf(text))})`
  return text
    .replace(/(?![っん])[ぁ-ゔ][ぁぃぅぇぉゃゅょ]?/g, syllableRomaji)
    .replace(/ん(?=[aiueoy])/g, "n'")
    .replace(/ん/g, 'n')
    .replace(/っ+([^aiueo]?)/g, (_, next: string) => (next === 'c' ? 'tc' : next + next))
    .replace(/([aiueo])(ー+)/g, (_, vowel: string, bars: string) => vowel.repeat(bars.length + 1))
    .replace(/ー/g, '–')
}
