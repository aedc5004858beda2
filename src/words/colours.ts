/** Saved words hold these names, so none may be removed. Each names a `--tint-…` colour of the theme. */
// prettier-ignore
export const COLOURS = [
  'red', 'blue', 'yellow', 'green', 'white', 'black', 'pink', 'purple', 'orange', 'brown', 'aqua',
] as const
export type Colour = (typeof COLOURS)[number]
