export type Script = 'hiragana' | 'katakana'

/** A page of the chart: columns in reading order (drawn from the right), each five cells from the top. */
export type ChartPage = readonly (readonly (string | null)[])[]

const GAP = '_'
const PLAIN_COLUMNS =
  'あいうえお かきくけこ さしすせそ たちつてと なにぬねの はひふへほ まみむめも や_ゆ_よ らりるれろ わ___を ん____'
const MARKED_COLUMNS = 'がぎぐげご ざじずぜぞ だぢづでど ばびぶべぼ ぱぴぷぺぽ ぁぃぅぇぉ ゃ_ゅ_ょ っ___ー'
const SMALL = 'ぁぃぅぇぉっゃゅょァィゥェォッャュョ'
const SCRIPT_OFFSET = 0x60

const shift = (by: number) => (letter: string) => String.fromCharCode(letter.charCodeAt(0) + by)

export const toKatakana = (text: string): string => text.replace(/[ぁ-ゖ]/g, shift(SCRIPT_OFFSET))
export const toHiragana = (text: string): string => text.replace(/[ァ-ヶ]/g, shift(-SCRIPT_OFFSET))

/** ー belongs to both scripts and counts as hiragana. */
export const scriptOf = (kana: string): Script => (/[ァ-ヶ]/.test(kana) ? 'katakana' : 'hiragana')

export const isSmall = (kana: string): boolean => kana.length === 1 && SMALL.includes(kana)

/** っ gives つ. Any other letter is given back. */
export const largeOf = (kana: string): string => (isSmall(kana) ? shift(1)(kana) : kana)

/** が gives か, and ぱ gives は. Any other letter is given back. */
export const baseOf = (kana: string): string => kana.normalize('NFD').charAt(0)

/** One of the 46 of its script. */
export const isPlain = (kana: string): boolean => PLAIN_COLUMNS.includes(toHiragana(kana))

function page(columns: string): ChartPage {
  return columns.split(' ').map((column) => [...column].map((cell) => (cell === GAP ? null : cell)))
}

/** For each script: the 46, then the letters with ゛ and ゜, the small ones and ー. */
export const CHART: Record<Script, readonly [plain: ChartPage, marked: ChartPage]> = {
  hiragana: [page(PLAIN_COLUMNS), page(MARKED_COLUMNS)],
  katakana: [page(toKatakana(PLAIN_COLUMNS)), page(toKatakana(MARKED_COLUMNS))],
}

export const lettersOn = (chartPage: ChartPage): string[] => chartPage.flat().filter((cell) => cell !== null)

/** The 81 letters of a script, in the chart's order. */
export const lettersOf = (script: Script): string[] => CHART[script].flatMap(lettersOn)

/** Every letter that can be written. ヴ is on no chart, but names need it. */
export const ALL_KANA: readonly string[] = [
  ...new Set([...lettersOf('hiragana'), ...lettersOf('katakana'), 'ヴ']),
]

const KANA = new Set(ALL_KANA)

export const isKana = (text: string): boolean => KANA.has(text)

export const lettersIn = (text: string): string[] => [...text].filter(isKana)
