import { toKana } from 'wanakana'

const LONG_VOWELS: Record<string, string | undefined> = { a: 'aa', i: 'ii', u: 'uu', e: 'ee', o: 'ou' }

/** Turns the romaji in a text into hiragana. Letters that spell no kana are left as they are. */
export function romajiToHiragana(text: string): string {
  return text.replace(/\p{Script=Latin}[\p{Script=Latin}\p{Pd}'’‘ʼ`]*/gu, (run) => toKana(asKeystrokes(run)))
}

/** Passports and textbooks spell long vowels and ん in ways that a Japanese keyboard does not. */
function asKeystrokes(romaji: string): string {
  return romaji
    .toLowerCase()
    .normalize('NFD')
    .replace(/([aiueo])[\u0304\u0302]/g, (_, vowel: string) => LONG_VOWELS[vowel] ?? vowel)
    .normalize('NFC')
    .replace(/[’‘ʼ`]/g, "'")
    .replace(/\p{Pd}/gu, '-')
    .replace(/oh(?![aiueoy])/g, 'ou')
    .replace(/tch/g, 'cch')
    .replace(/m(?=[bmp])/g, 'n')
    .replace(/nn(?![aiueoy])/g, "n'")
    .replace(/n-(?=[a-z])/g, "n'")
    .replace(/l(?=y?[aiueo])/g, 'r')
}
