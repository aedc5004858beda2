import type { Child, Day } from './child'

const DAY_SECONDS = 24 * 60 * 60

export function addSeconds(child: Child, today: Day, seconds: number): Child {
  // A clock that is changed in the middle of a letter gives nonsense.
  if (!(seconds > 0 && seconds < DAY_SECONDS)) return child
  const total = Math.min(DAY_SECONDS, Math.round((child.seconds[today] ?? 0) + seconds))
  return { ...child, seconds: { ...child.seconds, [today]: total } }
}
