/** What a square may hold besides a letter. None of them is ever taught, said or counted. */
export const PUNCTUATION: readonly string[] = [...'。、！？']

export const isPunctuation = (text: string): boolean => PUNCTUATION.includes(text)
