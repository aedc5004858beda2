import { MAX_OWN_WORDS } from '../../learning/child'
import { MAX_WORD_LETTERS } from '../../words/typed/cleanWord'

const some = (count: number): string => (count === 1 ? '1 word' : `${count} words`)

export const words = {
  intro: 'Add family names, or anything your child loves. They come up at the end of lessons.',
  ownName: 'Your child’s own name is set with the child’s details.',
  kind: 'These are',
  kinds: { word: 'Words', family: 'Family names' },
  input: 'Type or paste them',
  inputHint:
    'Hiragana, katakana or romaji, each on its own line or with commas between. A table of words and meanings works too.',
  example: 'ばあば, taiyaki',
  preview: 'What your child will write',
  empty: 'It appears here as you type.',
  listen: (word: string): string => `Listen to ${word}`,
  romaji: 'Romaji hides long vowels, so please listen and check. yuko gives ゆこ: type yuuko for ゆうこ.',
  toKana: 'Edit as kana',
  pick: 'Tap the one that is meant',
  whose: 'For',
  everyone: (count: number): string => `All ${count} children`,
  comma: ', ',
  andMore: (count: number): string => ` and ${count} more`,
  leftOut: (texts: string): string =>
    `Left out as headings or meanings: ${texts}. If one is a word, put it on a line of its own.`,
  unread: 'This is too long to read at once. Add these first: the rest stays in the box.',
  full: (names: string): string => `These lists are full: ${names}.`,
  already: (words: string): string => `Already in the list: ${words}`,
  long: (words: string): string =>
    `Too long to come up in a lesson: ${words}. Once added, start it with its play button in the list.`,
  kanji: (letters: string): string =>
    `Kanji (${letters}) can be read in several ways. Please type the reading in kana or romaji.`,
  noModel: (letters: string): string =>
    `There is no kana to trace for ${letters}. Please remove or respell it.`,
  notRomaji:
    'This is not romaji, so its spelling does not tell how it is said. Please type it in kana, as it is said: Emma is えま.',
  tooLong: (length: number): string => `This has ${length} letters, and the limit is ${MAX_WORD_LETTERS}.`,
  moreFaulty: (count: number): string => `…and ${count} more to correct.`,
  noRoom: (count: number): string =>
    `No room for ${some(count)}: the limit is ${MAX_OWN_WORDS} for each child. Remove some below to make room.`,
  add: (count: number): string => (count === 0 ? 'Add' : `Add ${some(count)}`),
  added: (count: number): string => `Added ${some(count)}.`,
  kept: 'What could not be added is still in the box.',
  saved: (count: number): string => `In the list (${count} of ${MAX_OWN_WORDS})`,
  none: 'Nothing has been added yet.',
  write: (word: string): string => `Write ${word} now`,
  remove: (word: string): string => `Remove ${word}`,
  removed: (word: string): string => `Removed ${word}. Your child’s handwriting is kept.`,
  undo: 'Undo',
}
