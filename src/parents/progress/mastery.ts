import type { Mastery } from '../../learning/report/totals'

const SIGNS: Partial<Record<Mastery, string>> = { new: '', free: '●', known: '✓' }

/** Shown with each colour, so that colour is never the only signal. */
export const masterySign = (mastery: Mastery): string => SIGNS[mastery] ?? String(mastery)
