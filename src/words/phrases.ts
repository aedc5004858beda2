/** Something to write on a card. */
export interface CardPhrase {
  readonly text: string
  /** The spelling that speech pronounces rightly. */
  readonly spoken: string
  /** Stands for the phrase, for a child who cannot read it. */
  readonly picture: string
}

export const CARD_PHRASES: readonly CardPhrase[] = [
  { text: 'ありがとう', spoken: 'ありがとう', picture: 'bouquet' },
  { text: 'おめでとう', spoken: 'おめでとう', picture: 'party-popper' },
  { text: 'だいすき', spoken: '大好き', picture: 'sparkling-heart' },
  { text: 'またね', spoken: 'またね', picture: 'waving-hand' },
  { text: 'あそぼう', spoken: '遊ぼう', picture: 'teddy-bear' },
  { text: 'がんばって', spoken: '頑張って', picture: 'flexed-biceps' },
  { text: 'ごめんね', spoken: 'ごめんね', picture: 'folded-hands' },
  { text: 'おやすみ', spoken: 'おやすみ', picture: 'sleeping-face' },
]
