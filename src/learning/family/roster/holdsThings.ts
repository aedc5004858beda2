import { toHiragana } from '../../../kana/chart'
import { mostly } from '../../../words/typed/listTable'
import { ALL_WORDS } from '../../../words/words'
import { isFamilyName } from '../isFamilyName'
import type { Column } from './columnsOf'

/** Model-written: common names of classes, for those that have no picture. */
const CLASSES =
  `そら うみ かぜ ひかり たいよう だいち いずみ すみれ ゆり きく ふじ うめ まつ たけ たんぽぽ れんげ なのはな
  こすもす すずらん ふたば わかば つぼみ めばえ あか あお きいろ みどり しろ`.split(/\s+/)
const THINGS = new Set([...CLASSES, ...ALL_WORDS.map(({ text }) => toHiragana(text))])
/** さくら and もも are children too, so nearly all of a column must be such. */
const LEAST = { cells: 2, share: 0.7 }

/** Classes and locker marks are named after things: ほし, りんご, うさぎ. */
export const holdsThings = ({ filled }: Column): boolean =>
  filled.length >= LEAST.cells &&
  filled.filter((cell) => THINGS.has(toHiragana(cell))).length >= filled.length * LEAST.share &&
  !mostly(filled, isFamilyName)
