/** Every screen that a link opens. axe, the layout check, the policy and nudge checks and the monkey visit each. */
export const CHILD_SCREENS = [
  '/',
  '/chart',
  '/garden',
  '/chart/more',
  '/trace/あ',
  '/lesson',
  '/word/くつ',
  '/who',
  '/cards',
  '/cards/new',
  '/games',
  '/games/shiritori',
  '/games/listen',
]
