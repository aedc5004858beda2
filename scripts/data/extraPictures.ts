/** Pictures that screens use, besides those of words, cues, card phrases and children's animals. */
export const EXTRA_PICTURES: readonly string[] = [
  'hatching-chick',
  'front-facing-baby-chick',
  't-rex',
  'swan',
  'house-with-garden',
  'locomotive',
  'love-letter',
  'deciduous-tree',
  'strawberry',
  'tulip',
  'red-apple',
  'sunflower',
  'sparkles',
  'glowing-star',
  'visitor-bowl',
  'visitor-sled',
]
