import { HIRAGANA } from './hiragana'
import { KATAKANA } from './katakana'

/** Every child has the first, and a grown-up switches on the others. A letter that two share belongs to the earlier. */
export const SCRIPTS = [HIRAGANA, KATAKANA] as const
