// What the two kana scripts have in common, written in hiragana.
export const PLAIN_COLUMNS =
  'あいうえお かきくけこ さしすせそ たちつてと なにぬねの はひふへほ まみむめも や_ゆ_よ らりるれろ わ___を ん____'
export const MARKED_COLUMNS =
  'がぎぐげご ざじずぜぞ だぢづでど ばびぶべぼ ぱぴぷぺぽ ぁぃぅぇぉ ゃ_ゅ_ょ っ___ー'
/** Small kana come among the marked letters, in time for the special beats that need them. */
export const LATER_ORDER = 'がぎぐげご ざじずぜぞ っ ばびぶべぼ ゃゅょ ぱぴぷぺぽ だでど づぢ ぁぃぅぇぉ'

const SMALL = 'ぁぃぅぇぉっゃゅょァィゥェォッャュョ'
const SCRIPT_OFFSET = 0x60

const shift = (by: number) => (letter: string) => String.fromCharCode(letter.charCodeAt(0) + by)

export const toKatakana = (text: string): string => text.replace(/[ぁ-ゖ]/g, shift(SCRIPT_OFFSET))
export const toHiragana = (text: string): string => text.replace(/[ァ-ヶ]/g, shift(-SCRIPT_OFFSET))

export const isSmall = (kana: string): boolean => kana.length === 1 && SMALL.includes(kana)

/** っ gives つ. Any other letter is given back. */
export const largeOf = (kana: string): string => (isSmall(kana) ? shift(1)(kana) : kana)

/** が gives か, and ぱ gives は. Any other letter is given back. */
export const baseOf = (kana: string): string => [...kana.normalize('NFD')][0] ?? ''

/** The combining ゛ or ゜ of a letter, or nothing. */
export const markOf = (kana: string): string => kana.normalize('NFD').slice(baseOf(kana).length)
