import { romajiOf } from '../../kana/romaji'
import type { Child } from '../../learning/child'
import { lexiconWith, plainly, understand, type Lexicon, type Message } from '../../paper/understand'
import type { Meanings } from '../../text/en/meanings'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'

/** What a parent who reads no Japanese needs beside a word. */
export interface Gloss {
  readonly reading: string
  readonly meaning: string
}

type Family = Pick<Child, 'settings' | 'ownWords'>

const lexicons = new WeakMap<Family, Lexicon>()

/** Making one takes milliseconds, and a page may gloss hundreds of words. */
function lexiconFor(family: Family): Lexicon {
  const known = lexicons.get(family)
  if (known) return known
  const names = family.ownWords.filter(({ kind }) => kind === 'family').map(({ text }) => text)
  const lexicon = lexiconWith([family.settings.kanaName, ...names])
  lexicons.set(family, lexicon)
  return lexicon
}

/** A name comes first, since a girl called さくら is no cherry blossom. */
function nameMeaning(text: string, { settings, ownWords }: Family, meanings: Meanings): string | undefined {
  if (text === settings.kanaName) return meanings.name
  return ownWords.some((own) => own.text === text && own.kind === 'family') ? meanings.family : undefined
}

const thingMeaning = (key: string, { things }: Meanings): string | undefined =>
  wordOf(key) && (things[key] ?? things[wordOf(key)?.nameFor ?? ''])

/** For a word by its key in her progress, which tells あめ the rain from あめ the sweet. */
export function glossOfWord(key: string, family: Family, meanings: Meanings): Gloss {
  const meaning = nameMeaning(key, family, meanings) ?? thingMeaning(key, meanings)
  return meaning ? { reading: romajiOf(spellingOf(key)), meaning } : glossOf(key, family, meanings)
}

/** For any kana: a word in any spelling that the paper takes, a sentence word by word, or nonsense. */
export function glossOf(text: string, family: Family, meanings: Meanings): Gloss {
  const name = nameMeaning(text, family, meanings)
  const isGiven = family.ownWords.some((own) => own.text === text)
  const found = name ? [] : understand(plainly(text), lexiconFor(family))
  // A grown-up's word is spelt as it was meant, so it is not bent into one of ours or cut into several.
  const messages = isGiven
    ? found.filter(({ parts, usual }) => parts.length === 1 && soundsAs(usual, text))
    : found
  const [first] = messages
  if (!first)
    return { reading: romajiOf(text), meaning: name ?? (isGiven ? meanings.given : meanings.unknown) }
  const wordByWord = ({ parts }: Message): string =>
    parts
      .map((part) => {
        if ('change' in part) return meanings.changes[part.usual]
        if ('particle' in part) return meanings.particles[part.usual]
        return nameMeaning(part.thing, family, meanings) ?? thingMeaning(part.thing, meanings)
      })
      .filter(Boolean)
      .join(' · ')
  return {
    reading: first.parts
      .map((part) => romajiOf('particle' in part ? part.particle.sound : part.written))
      .join(' '),
    meaning: [...new Set(messages.map(wordByWord))].join(meanings.or),
  }
}

const soundsAs = (a: string, b: string): boolean => romajiOf(a) === romajiOf(b)
