import type { Mastery } from '../../learning/report/totals'
import type { Texts } from '../../text/language'

export const MASTERY_NAMES: Texts<Record<Mastery, string>> = {
  en: {
    new: 'Not met yet',
    1: 'Watch and trace',
    2: 'Trace',
    3: 'Trace a faint guide',
    4: 'Copy',
    5: 'From memory',
    known: 'Known',
  },
  ja: {
    new: 'これから',
    1: '見てなぞる',
    2: 'なぞる',
    3: 'うすい線をなぞる',
    4: 'お手本を見て書く',
    5: '思い出して書く',
    known: 'おぼえた',
  },
}

/** Shown with each colour, so that colour is never the only signal. */
export const masterySign = (mastery: Mastery): string =>
  mastery === 'new' ? '' : mastery === 'known' ? '✓' : String(mastery)
