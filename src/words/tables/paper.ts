import type { WordTable } from '../word'

/** Words that only the magic paper knows: second meanings, other names for a picture, and what no lesson should set. */
// prettier-ignore
export const PAPER_TABLE: WordTable = {
  animal: [['わんわん', 'わんわん', 'dog', '', 'left']],
  food: [['あめ2', '飴', 'candy']],
  thing: [['うんち', 'うんち', 'pile-of-poo']],
}
