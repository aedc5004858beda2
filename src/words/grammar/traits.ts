/** What a describing word says of a thing, other than its colour, size, shape or pace. Saved looks hold these names. */
// prettier-ignore
export const TRAITS = [
  'cute', 'cool', 'pretty', 'tasty', 'sweet', 'spicy', 'sour', 'bitter', 'hot', 'warm', 'cold', 'icy', 'happy', 'merry',
  'sad', 'scary', 'sleepy', 'hurt', 'smelly', 'dirty', 'strong', 'weak', 'kind', 'heavy', 'light', 'round', 'fluffy',
  'lively', 'funny', 'noisy', 'quiet', 'hungry', 'great',
] as const
export type Trait = (typeof TRAITS)[number]
