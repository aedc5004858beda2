/** What a square may hold besides a letter, and its strokes as lines through `x y` pairs. None is taught or counted. */
export const PUNCTUATION_MODELS: Readonly<Record<string, readonly string[] | undefined>> = {
  '。': ['30 93 20 89 16 80 20 70 30 66 39 70 43 80 39 89 30 93'],
  '、': ['21 71 31 79 38 89'],
  '！': ['54 14 54 70', '54 88 54 93'],
  '？': ['33 33 39 19 54 13 69 18 75 31 70 43 57 54 54 62 54 70', '54 88 54 93'],
}

/** As a child is told them. */
export const PUNCTUATION_NAMES: Readonly<Record<string, string | undefined>> = {
  '。': 'まる',
  '、': 'てん',
  '！': 'びっくりマーク',
  '？': 'はてな',
}

export const PUNCTUATION: readonly string[] = Object.keys(PUNCTUATION_MODELS)

export const isPunctuation = (text: string): boolean => PUNCTUATION.includes(text)
