import { isKana } from '../kana/chart'
import { isPunctuation } from '../kana/punctuation'
import type { Part } from './grammar/entries'
import { lexiconWith, plainly, readingsOf, type Lexicon } from './understand'

/** The one rule: は and へ are "wa" and "e" where the parse has them as particles, as is a greeting's last は. */
export function soundOf(part: Part): string {
  if ('particle' in part) return 'はへ'.includes(part.written) ? part.particle.sound : part.written
  return 'greeting' in part ? part.written.replace(/は$/, 'わ') : part.written
}

/** Any text of hers as it is said, letter for letter, known words or not. Squares that are no letter are left out. */
export function asSpoken(text: string, lexicon: Lexicon = lexiconWith([])): string {
  const row = [...text].filter((each) => isKana(each) || isPunctuation(each)).join('')
  const saidAlone = (piece: string): string => {
    const parts = readingsOf(plainly(piece), lexicon, 'any')[0]?.parts
    return parts?.map(soundOf).join('') ?? piece
  }
  // Piece by piece, so that one which cannot be parsed does not spoil the rest.
  const pieces = row.split(/[。、！？]/)
  return pieces
    .map((piece) => (/[はへ]/.test(piece) ? saidAlone(piece) : piece))
    .join('')
    .replace(/を/g, 'お')
}
