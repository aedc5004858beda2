/** What a thing is, which decides where it lives in the garden and how it moves. */
export type WordKind =
  | 'animal'
  | 'bird'
  | 'bug'
  | 'fish'
  | 'vehicle'
  | 'boat'
  | 'aircraft'
  | 'plant'
  | 'food'
  | 'sky'
  | 'nature'
  | 'building'
  | 'person'
  | 'body'
  | 'clothes'
  | 'toy'
  | 'thing'

export interface Word {
  /** What she writes: kana only, but see `spellingOf`. Unique, and the key under which it is saved. */
  readonly text: string
  /** The spelling that speech pronounces rightly. */
  readonly spoken: string
  /** The name of its picture. */
  readonly picture: string
  readonly kind: WordKind
  /** One short, true fact in a child's Japanese. */
  readonly fact?: string
  /** Which way its picture looks, so that it can be flipped to move forwards. */
  readonly faces: Facing
  /** The word that this is another name for: いぬ, if this is わんわん. */
  readonly nameFor?: string
}

type Facing = 'left' | 'right' | 'front'

/** Words as they are written down in `tables/`. A fact may be empty. A picture with no facing looks to the front. */
export type WordTable = Partial<
  Record<
    WordKind,
    readonly (readonly [text: string, spoken: string, picture: string, fact?: string, faces?: Facing])[]
  >
>

/** A second meaning is saved under its spelling and a digit: あめ2 is the sweet. In any other text a digit is itself. */
const SECOND_MEANINGS = new Set(
  'あめ2 かき2 かみ2 くも2 たこ2 つる2 のり2 は2 はし2 はち2 はな2 め2'.split(' '),
)

/** What she writes for the word that is saved under this text. */
export const spellingOf = (text: string): string => (SECOND_MEANINGS.has(text) ? text.slice(0, -1) : text)
