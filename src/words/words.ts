import { ANIMALS_TABLE } from './tables/animals'
import { FOOD_TABLE } from './tables/food'
import { KATAKANA_TABLE } from './tables/katakana'
import { NATURE_TABLE } from './tables/nature'
import { PAPER_TABLE } from './tables/paper'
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

export const KATAKANA_WORDS: readonly Word[] = wordsIn(KATAKANA_TABLE)

/** Everything that comes alive. What only the magic paper knows is in no lesson or play. */
export const ALL_WORDS: readonly Word[] = [...WORDS, ...KATAKANA_WORDS, ...wordsIn(PAPER_TABLE)]

const BY_TEXT = new Map(ALL_WORDS.map((word) => [word.text, word]))

/** Nothing for a name or a family's own word. */
export const wordOf = (text: string): Word | undefined => BY_TEXT.get(text)
