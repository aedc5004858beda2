import type { ComponentType, ReactElement } from 'react'
import type { Answer } from '../../learning/activities/activityKind'
import { ACTIVITY_KINDS, type KindName } from '../../learning/activities/kinds'
import { updateChild, useChild } from '../../storage/children/children'
import { today } from '../../ui/useToday'
import type { ActivityProps, ActivityFrame } from './activityProps'
import { BeatsActivity } from './BeatsActivity'
import { BuildActivity } from './BuildActivity'
import { FindActivity } from './FindActivity'
import { FirstSoundActivity } from './FirstSoundActivity'
import { LetterActivity } from './LetterActivity'
import { LineActivity } from './LineActivity'
import { PairActivity } from './PairActivity'
import { ParticleActivity } from './ParticleActivity'
import { ReadActivity } from './ReadActivity'
import { SentenceActivity } from './SentenceActivity'
import { SpellActivity } from './SpellActivity'
import { TeachActivity } from './TeachActivity'
import { WordActivity } from './WordActivity'

const VIEWS: Record<KindName, ComponentType<ActivityProps>> = {
  'warm-up': LineActivity,
  line: LineActivity,
  letter: LetterActivity,
  word: WordActivity,
  beats: BeatsActivity,
  'first-sound': FirstSoundActivity,
  find: FindActivity,
  read: ReadActivity,
  build: BuildActivity,
  spell: SpellActivity,
  pair: PairActivity,
  teach: TeachActivity,
  particle: ParticleActivity,
  sentence: SentenceActivity,
}

interface Props extends Omit<ActivityProps, 'frame' | 'onAnswer'> {
  kind: KindName
  frame?: ActivityFrame
  /** By default the activity's kind records it. A lesson sends it through its reducer instead. */
  onAnswer?: (answer: Answer) => void
}

/** One activity, wherever it is played. Give it a new `key` for each turn. */
export function ActivityTurn({ kind, frame = {}, onAnswer, ...props }: Props): ReactElement {
  const { id } = useChild()
  const View = VIEWS[kind]
  const record = (answer: Answer) =>
    updateChild(id, (child) => ACTIVITY_KINDS[kind].record(child, props.about, answer, today()))
  return <View {...props} frame={frame} onAnswer={onAnswer ?? record} />
}
