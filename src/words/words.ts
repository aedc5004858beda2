import { isIn, type Scripts } from '../kana/chart'
import { ANIMALS_TABLE } from './tables/animals'
import { FOOD_TABLE } from './tables/food'
import { KATAKANA_TABLE } from './tables/katakana'
import { KATAKANA_FOOD_TABLE } from './tables/katakanaFood'
import { KATAKANA_THINGS_TABLE } from './tables/katakanaThings'
import { NATURE_TABLE } from './tables/nature'
import { OTHER_NAMES } from './tables/otherNames'
import { PAPER_TABLE } from './tables/paper'
import { PAPER_CREATURES_TABLE } from './tables/paperCreatures'
import { PAPER_THINGS_TABLE } from './tables/paperThings'
import { THINGS_TABLE } from './tables/things'
import { TOWN_TABLE } from './tables/town'
import type { Word, WordKind, WordTable } from './word'

/** Only a phrase's last は is a particle, but speech reads しろくまの はだ as "no wa da". */
export const spokenFact = (fact: string): string => fact.replace(/は(?=\S)/g, 'ハ')

function wordsIn(table: WordTable): Word[] {
  return (Object.keys(table) as WordKind[]).flatMap((kind) =>
    (table[kind] ?? []).map(([text, spoken, picture, fact, faces = 'front']) => ({
      text,
      spoken,
      picture,
      kind,
      fact: fact || undefined,
      faces,
    })),
  )
}

/** The hiragana words. */
export const WORDS: readonly Word[] = [
  ANIMALS_TABLE,
  NATURE_TABLE,
  FOOD_TABLE,
  TOWN_TABLE,
  THINGS_TABLE,
].flatMap(wordsIn)

export const KATAKANA_WORDS: readonly Word[] = [
  KATAKANA_TABLE,
  KATAKANA_FOOD_TABLE,
  KATAKANA_THINGS_TABLE,
].flatMap(wordsIn)

const lessonWords = new Map<string, readonly Word[]>()

/** The words for lessons and plays that can be written in these scripts. */
export function pictureWordsIn(scripts: Scripts): readonly Word[] {
  const words =
    lessonWords.get(scripts.join()) ??
    [...WORDS, ...KATAKANA_WORDS].filter(({ text }) => [...text].every((kana) => isIn(scripts, kana)))
  lessonWords.set(scripts.join(), words)
  return words
}

const PAPER_WORDS: readonly Word[] = [PAPER_CREATURES_TABLE, PAPER_TABLE, PAPER_THINGS_TABLE].flatMap(wordsIn)

const PICTURED: readonly Word[] = [...WORDS, ...KATAKANA_WORDS, ...PAPER_WORDS]

function otherNamesOf([nameFor, names]: (typeof OTHER_NAMES)[number]): Word[] {
  const word = PICTURED.find(({ text }) => text === nameFor)
  if (!word) return []
  return names.split(' ').map((name) => {
    const [text = '', spoken = text] = name.split('=')
    // The fact stays behind, since what is true of クッキー need not be of おやつ.
    return { ...word, text, spoken, fact: undefined, nameFor }
  })
}

/** Everything that comes alive. What only the magic paper knows is in no lesson or play. */
export const ALL_WORDS: readonly Word[] = [...PICTURED, ...OTHER_NAMES.flatMap(otherNamesOf)]

const BY_TEXT = new Map(ALL_WORDS.map((word) => [word.text, word]))

/** Nothing for a name or a family's own word. */
export const wordOf = (text: string): Word | undefined => BY_TEXT.get(text)
