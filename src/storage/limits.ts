export const MAX_CHILDREN = 40
export const MAX_BACKUP_BYTES = 20_000_000
/** A roster or a word list, as a file. */
export const MAX_LIST_BYTES = 1_000_000

/** A deleted child can be brought back for this many days of use. Then her data is erased. */
export const UNDO_DAYS = 30

export const LATEST_ATTEMPTS = 3
export const MAX_INKED_WORDS = 1200
/** Different things written on the magic paper. */
export const MAX_WRITINGS = 600

/** Characters of packed ink, at about four a point. Anything longer is thinned to fit. */
export const LETTER_INK_SIZE = 3000
export const WORD_INK_SIZE = 5000
/** A card's drawing and the drawings of the creatures on it, together. */
export const CARD_DRAWING_SIZE = 60_000
/** A creature is small on a card, so its copy is thinned to this if that loses no stroke. */
export const CARD_CREATURE_SIZE = 3000
export const CARD_LETTER_SIZE = 1500
/** Twelve letters of that size and their commas. A longer message shares it. */
export const CARD_PHRASE_SIZE = 18_012
export const WRITING_INK_SIZE = 2700
export const DRAWING_SIZE = 12_000

/** Below the limit for reading, so that a file that an editor has indented is still read. */
export const BACKUP_WRITE_BYTES = 19_000_000
