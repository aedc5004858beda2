import { baseOf, largeOf, lettersIn, pageFrom, toHiragana } from './chart'
import { PLAIN_COLUMNS } from './scripts/syllabary'

/** What makes a beat more than one plain letter, in the order of teaching. `stop` is っ, and `glide` is ゃゅょ. */
export const SPECIALS = ['mark', 'n', 'stop', 'long', 'glide'] as const
export type Special = (typeof SPECIALS)[number]

/** One drumbeat of a word: a mora. */
export interface Beat {
  /** One letter, or two as in きゃ. */
  readonly text: string
  /** The place of its first letter in the word, from 0. */
  readonly at: number
  /** How it is said by itself. っ is a silence, and ー is the vowel before it. */
  readonly sound: string
  readonly specials: readonly Special[]
}

const VOWELS = 'あいうえお'
const COLUMNS = pageFrom(PLAIN_COLUMNS)
const BEAT = /[^っんーッン][ぁぃぅぇぉゃゅょァィゥェォャュョ]?|./g
/** The letters that draw out each vowel. */
export const LENGTHENERS: Record<string, string | undefined> = {
  あ: 'あ',
  い: 'い',
  う: 'う',
  え: 'えい',
  お: 'おう',
}
/** Two words in one, whose vowels only happen to meet: 毛 and 糸. Spelling cannot show that. */
const SAID_APART = ['けいと', 'からあげ', 'わたあめ']

/** ん and っ have none. */
export function vowelOf(sound: string): string {
  const letter = toHiragana(baseOf(largeOf(sound.slice(-1))))
  const column = /[んンっッ]$/.test(sound) ? undefined : COLUMNS.find((cells) => cells.includes(letter))
  return (column && VOWELS[column.indexOf(letter)]) ?? ''
}

// Planning one lesson asks for every word's beats several times.
const known = new Map<string, readonly Beat[]>()

/** きゃべつ gives きゃ, べ and つ. Anything but kana is left out. */
export function beatsOf(word: string): readonly Beat[] {
  const beats = known.get(word) ?? split(word)
  known.set(word, beats)
  return beats
}

function split(word: string): Beat[] {
  const beats: Beat[] = []
  for (const { 0: text, index: at } of lettersIn(word).join('').matchAll(BEAT)) {
    const before = beats[beats.length - 1]
    const vowel = vowelOf(before?.sound ?? '')
    const letter = toHiragana(text)
    const lengthens = LENGTHENERS[vowel]?.includes(letter) && !before?.specials.includes('long')
    const has: Record<Special, boolean> = {
      mark: baseOf(text) !== text[0],
      n: letter === 'ん',
      stop: letter === 'っ',
      long: text === 'ー' || (lengthens === true && !SAID_APART.includes(word)),
      glide: text.length > 1,
    }
    const sound = has.stop ? '' : text === 'ー' ? vowel : text
    beats.push({ text, at, sound, specials: SPECIALS.filter((special) => has[special]) })
  }
  return beats
}

/** The beat that holds the word's letter at this place. */
export const beatAt = (word: string, at: number): Beat | undefined =>
  beatsOf(word).find((beat) => at < beat.at + beat.text.length)
