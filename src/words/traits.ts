/** What a describing word says of a thing, besides its colour, size, shape or count. Saved looks hold these names, so none may be removed. */
// prettier-ignore
export const TRAITS = [
  'cute', 'cool', 'pretty', 'tasty', 'yucky', 'sweet', 'spicy', 'sour', 'bitter', 'hot', 'warm', 'cold', 'happy', 'fun',
  'funny', 'sad', 'scary', 'shy', 'sleepy', 'hungry', 'hurt', 'itchy', 'smelly', 'dirty', 'wet', 'strong', 'weak', 'kind',
  'clever', 'great', 'heavy', 'light', 'round', 'square', 'short', 'fluffy', 'soft', 'hard', 'lively', 'noisy', 'quiet',
  'bright', 'dark', 'new', 'old',
] as const
export type Trait = (typeof TRAITS)[number]
