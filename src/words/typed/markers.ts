import { CLOSING, OPENING } from './writing'

const DIGITS = '[0-9０-９]+'
const STOP = '[.．。)）:：]'
const CIRCLED = '[①-⒛⓪-⓿❶-➓㉑-㉟㊱-㊿㈠-㈩㊀-㊉]'
const COUNTERS = `${DIGITS}|[a-zａ-ｚ]|[ivx]+|[Ⅰ-ⅻ]|[一二三四五六七八九十]+`

/** Each is matched as it was typed, since a plain ③ is only a 3. */
const MARKERS = [
  CIRCLED,
  `(?:no[.．]?\\s?|[#＃№])?${DIGITS}(?:[-.－．]${DIGITS})*(?:${STOP}|[-－](?=\\p{L})|番[.．]?(?=\\s)|(?=[\\s・･]))`,
  `(?:${COUNTERS}|[アイウエオ])[.．)）]`,
  `[${OPENING}](?:${COUNTERS}|\\s|[✓✔])?[${CLOSING}]`,
  '[\\p{So}\\p{Pd}*＊+＋>#＃〇•‣⁃◦∙·・･※→⇒▷◻◼−ー][\\ufe0f\\u200d\\p{Emoji_Modifier}]*',
]
const LEADING = RegExp(`^(?:\\s*(?:${MARKERS.join('|')}))+\\s*`, 'iu')
const WITHIN = RegExp(`(${CIRCLED}|[•●○■□◆◇]|\\s[(（]?${DIGITS}[.．)）](?=\\s?\\p{L}))`, 'gu')
/** 「ねこ」「いぬ」 */
const BETWEEN_QUOTES = /([」』”])\s*(?=[「『“])/g

/** An item without its bullet or number. One that is nothing else stays, so that it can be refused by name. */
export const withoutMarker = (item: string): string => item.replace(LEADING, '') || item

/** Breaks up a list that runs along one line, as in ①りんご ②みかん. */
export const splitAtMarkers = (line: string): string[] =>
  line
    .replace(WITHIN, '\n$1')
    .replace(BETWEEN_QUOTES, '$1\n')
    .split('\n')
    .map((item) => item.trim())
    .filter(Boolean)
