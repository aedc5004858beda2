import { ACTIVITY_KINDS, type KindName } from '../activities/kinds'
import type { Activity, Child, Lesson } from '../child'
import { lowestFirst } from '../lists'
import { secondsFor } from './lengths'
import { OPENING_LETTERS } from './mixLesson'

/** However slow she is, she gets as far as the first new letter, which comes after the warm-up, a word and a review. */
const FEWEST_ACTIVITIES = 2 + OPENING_LETTERS
/** And she has so many kinds of turn after the warm-up. */
const FEWEST_KINDS = 4
const WRITING: readonly KindName[] = ['warm-up', 'line', 'letter', 'spell', 'word']
/** A play that she misses is asked again, and takes so many times as long. */
const MISSED_PLAY = 2
/** The word coming alive and telling its fact. */
export const ENDING_SECONDS = 15

const turnsIn = (activities: readonly Activity<KindName>[]): number =>
  activities.reduce((sum, { kind, about }) => sum + ACTIVITY_KINDS[kind].turns(about), 0)

/** Leaves out what is not essential, once at her pace the next activity and the essential ones no longer fit. */
export function fittedToTime(child: Child, lesson: Lesson<KindName>): Lesson<KindName> {
  const { activities, done, answered, spent } = lesson
  const next = activities[done]
  if (!next || answered > 0 || done < FEWEST_ACTIVITIES) return lesson
  const essential = essentialAfter(activities, done)
  if (next.kind === 'letter' && !isMostlyWriting(activities.slice(0, done), essential)) return lesson
  const secondsATurn = spent / turnsIn(activities.slice(0, done))
  const needed = secondsATurn * turnsIn([...new Set([next, ...essential])]) + ENDING_SECONDS
  return spent + needed <= secondsFor(child)
    ? lesson
    : { ...lesson, activities: [...activities.slice(0, done), ...essential] }
}

/** What ends the lesson, and before it the shortest plays that give her enough variety. */
function essentialAfter(activities: readonly Activity<KindName>[], done: number): Activity<KindName>[] {
  const word = activities.slice(-1)
  const kinds = new Set([...activities.slice(1, done), ...word].map(({ kind }) => kind))
  const plays: Activity<KindName>[] = []
  for (const play of lowestFirst(activities.slice(done, -1), (each) => turnsIn([each]))) {
    if (kinds.size < FEWEST_KINDS && !kinds.has(play.kind)) plays.push(play)
    kinds.add(play.kind)
  }
  return [...plays, ...word]
}

/** Whether a lesson that was cut short here would still be writing for the most part, however its plays went. */
function isMostlyWriting(
  done: readonly Activity<KindName>[],
  toCome: readonly Activity<KindName>[],
): boolean {
  const isWriting = ({ kind }: Activity<KindName>) => WRITING.includes(kind)
  const plays = [...done, ...toCome].filter((activity) => !isWriting(activity))
  return turnsIn(done.filter(isWriting)) >= MISSED_PLAY * turnsIn(plays)
}
