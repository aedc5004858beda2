import { baseOf } from '../../kana/chart'
import type { Child } from '../child'
import { lowestFirst } from '../lists'
import { lookAlike, lookAlikesOf, soundAlike } from '../lookAlikes'
import { isNearlyRead, isRead, recordReading } from '../reading'
import type { ChooseTask, PlayKind } from './activityKind'
import { audibleLetters, CHOICES, leastReadFirst, otherLetters } from './material'

/** What she has written in place of the letter, the most frequent first. */
function confusionsOf(child: Child, kana: string): string[] {
  const counts = Object.entries(child.letters[kana]?.confusions ?? {})
  return lowestFirst(counts, ([, count]) => -count).flatMap(([other]) =>
    soundAlike(kana, other) ? [] : other,
  )
}

/** She hears a letter and finds it among others: unlike ones at first, and later its look-alikes. */
export const findKind: PlayKind<ChooseTask> = {
  offers(child, { chance, isMet }) {
    const letters = leastReadFirst(child, audibleLetters(child).filter(isMet), chance)
    const isConfused = (kana: string) => confusionsOf(child, kana).length > 0 && !isRead(child.letters[kana])
    return lowestFirst(letters, (kana) => (isConfused(kana) ? 0 : 1))
  },
  suits: (child, kana) => audibleLetters(child).includes(kana),
  tasks(child, kana) {
    const later = isNearlyRead(child, kana)
    const favoured = [...confusionsOf(child, kana), ...(later ? lookAlikesOf(kana) : [])]
    const others = otherLetters(
      child,
      kana,
      CHOICES - 1,
      favoured,
      (other) => !lookAlike(kana, other) && baseOf(other) !== baseOf(kana),
    )
    return [{ type: 'choose', answers: [kana], choices: [kana, ...others] }]
  },
  record: (child, kana, { outcome }) => recordReading(child, kana, outcome),
  turns: () => 0.6,
}
