import type { Day } from '../learning/child'
import type { Language } from '../text/language'

const LOCALES = { en: 'en-GB', ja: 'ja-JP' }

/** As `5 Apr` or `4月5日`, with the year if it is not that of `today`. */
export function formatDay(day: Day, today: Day, language: Language): string {
  const year = day.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric'
  // A day parses as midnight in UTC, which is still the day before in America.
  return new Date(day).toLocaleDateString(LOCALES[language], {
    year,
    month: 'short',
    day: 'numeric',
    timeZone: 'UTC',
  })
}
