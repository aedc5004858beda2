import type { Day } from '../learning/child'
import { cornerText } from '../text/cornerText'
import type { Language } from '../text/languages'

/** As `5 Apr` or `4月5日`, with the year if it is not that of `today`. */
export function formatDay(day: Day, today: Day, language: Language): string {
  const year = day.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric'
  // A day parses as midnight in UTC, which is still the day before in America.
  return new Date(day).toLocaleDateString(cornerText(language).conventions.locale, {
    year,
    month: 'short',
    day: 'numeric',
    timeZone: 'UTC',
  })
}
