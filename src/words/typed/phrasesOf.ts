import { toHiragana } from '../../kana/chart'
import { CLOSING, HONORIFICS, KANA, OPENING, writingOf } from './writing'

const INSIDE = `[^${OPENING}${CLOSING}]`
const BRACKETED = RegExp(`[${OPENING}](${INSIDE}*)(?:[${CLOSING}]|$)`, 'g')
const FURIGANA = RegExp(`(${INSIDE}*)[${OPENING}]([${KANA}\\s・]+)(?:[${CLOSING}]|$)`, 'g')
const KANJI = /[\p{Script=Han}ヶ]+/u
const LAST_KANJI = /\p{Script=Han}+$/u

/** What stands between a word and its meaning. */
const SIGNS = /[:=→⇒⇔…‥,、;|]|\.{2,}|\s[\p{Pd}−~/]+\s|-+>/u
const QUOTES = /^[\s"'“‘„«‹〝`*_|｜]+|[\s"'”’“»›〟〞`*_。.!?♪]+$/g
const ONLY_PUNCTUATION = /^[\p{P}─━~]*$/u
const KANA_THEN_LATIN = RegExp(`([${KANA}])[-/]?(?=[a-z]{2})`, 'gi')
const LATIN_THEN_KANA = RegExp(`([a-z]{2})[-/]?(?=[${KANA}])(?!(?:${HONORIFICS})$)`, 'gi')
const HONORIFIC = RegExp(`^(?:${HONORIFICS})$`)

/**
 * The phrases of an item, each in one kind of writing, with those in brackets last. One is the word and the
 * rest are its glosses. Furigana stand in for their kanji.
 */
export function phrasesOf(plain: string): string[] {
  const read = plain.replace(FURIGANA, withFurigana)
  const bracketed = [...read.matchAll(BRACKETED)].map(([, inside = '']) => inside)
  return [read.replace(BRACKETED, ':'), ...bracketed]
    .flatMap((text) => text.split(SIGNS))
    .flatMap(splitByWriting)
}

function withFurigana(whole: string, before: string, furigana: string): string {
  if (writingOf(before) !== 'kanji') return whole
  const written = before.trim()
  // The space in 山田(やまだ) 花子(はなこ) is kept.
  const gap = before.startsWith(' ') ? ' ' : ''
  if (couldRead(written, furigana)) return gap + furigana
  return LAST_KANJI.test(written) ? gap + written.replace(LAST_KANJI, furigana) : whole
}

/** Whether the kana of `written` are all in the furigana: 食べ物 could be たべもの, but お母 could not be かあ. */
export function couldRead(written: string, furigana: string): boolean {
  const closed = (text: string) => toHiragana(text.replace(/[\s・]/g, ''))
  const [first = '', ...rest] = written.split(KANJI).map(closed)
  const last = rest.pop() ?? ''
  const kana = closed(furigana)
  return kana.startsWith(first) && kana.endsWith(last) && rest.every((piece) => kana.includes(piece))
}

function splitByWriting(text: string): string[] {
  const words = text
    .replace(KANA_THEN_LATIN, '$1 ')
    .replace(LATIN_THEN_KANA, '$1 ')
    .split(' ')
    .map((word) => word.replace(QUOTES, ''))
    .filter((word) => !ONLY_PUNCTUATION.test(word))
  const runs = joinedWhere(words, (run, word) => HONORIFIC.test(word) || writingOf(run) === writingOf(word))
  // In 赤い くつ the kana go on from the kanji, and in 電車 でんしゃ they are its furigana.
  return joinedWhere(
    runs,
    (run, next) => writingOf(run) === 'kanji' && writingOf(next) === 'kana' && !couldRead(run, next),
  )
}

function joinedWhere(pieces: readonly string[], goOn: (last: string, next: string) => boolean): string[] {
  return pieces.reduce<string[]>((runs, next) => {
    const last = runs[runs.length - 1]
    return last !== undefined && goOn(last, next)
      ? [...runs.slice(0, -1), `${last} ${next}`]
      : [...runs, next]
  }, [])
}
