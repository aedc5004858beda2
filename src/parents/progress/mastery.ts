import type { Mastery } from '../../learning/report/totals'

/** Shown with each colour, so that colour is never the only signal. */
export const masterySign = (mastery: Mastery): string =>
  mastery === 'new' ? '' : mastery === 'known' ? '✓' : String(mastery)
