import type { ReactNode } from 'react'
import type { Ink } from '../../geometry/ink'
import type { Answer, Venue } from '../../learning/activities/activityKind'
import type { Phrase } from '../../sound/sound'
import type { InWord } from '../letter/voice'

/** What the screen around an activity adds to it. A view shows what it has a place for. */
export interface ActivityFrame {
  /** Where the first button leads, if not home. */
  back?: string
  /** A short strip that shows how far she has come. */
  header?: ReactNode
  /** Said before the activity's own first words. */
  intro?: readonly Phrase[]
  /** Shown in place of the activity's own picture. */
  picture?: string
  /** The word that the picture shows, if the activity is about one of its letters. */
  word?: InWord
}

/** What every activity's view is given. It asks its kind for the tasks, and records no progress itself. */
export interface ActivityProps {
  about: string
  venue: Venue
  frame: ActivityFrame
  /** Her ink for the tasks that she answered before she left. The view goes on from there. */
  begun?: readonly Ink[]
  /** Once for each task. */
  onAnswer: (answer: Answer) => void
  /** Her ink for the tasks so far, and again whenever she writes one anew. */
  onInk?: (inks: readonly Ink[]) => void
  /** The activity has ended, and she chose to go on. */
  onNext: () => void
}
