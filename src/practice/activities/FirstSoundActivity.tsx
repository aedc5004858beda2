import { useState, type ReactElement } from 'react'
import { CHOICES } from '../../board/guides/targets'
import { firstSoundKind } from '../../learning/activities/firstSoundKind'
import type { Phrase } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { useChild } from '../../storage/children/children'
import { ModelView } from '../../ui/letters/ModelView'
import { Bubble, PictureChoices } from '../play/parts'
import { Play } from '../play/Play'
import { useChoosing } from '../play/useChoosing'
import { useRecital } from '../play/useRecital'
import type { ActivityProps } from './activityProps'

export function FirstSoundActivity(props: ActivityProps): ReactElement {
  const { about: letter, venue, onAnswer } = props
  const child = useChild()
  const tell = useRecital()
  const [[task]] = useState(() => firstSoundKind.tasks(child, letter, venue))
  const question: Phrase[] = [{ letter }, { prompt: 'firstSound' }]
  const { state, choices } = useChoosing({
    task,
    tell,
    question,
    nameOf: (text) => [wordPhrase(text)],
    answer: [{ letter }, wordPhrase(task?.answers[0] ?? '')],
    onEnd: (outcome) => onAnswer({ task: 0, outcome }),
  })
  // She may have another name for a picture, so each is named.
  const names = choices.map(({ text }) => ({ say: wordPhrase(text), lights: [text], leastMs: 700 }))
  return (
    <Play
      {...props}
      kind="first-sound"
      ask={(intro) => void tell(...intro, ...question, ...names)}
      nudge={{ say: [...question, { prompt: 'tapOne' }], at: CHOICES }}
      end={state.end}
    >
      <Bubble label={letter} onPress={() => void tell({ letter })}>
        <ModelView kana={letter} weight={7} />
      </Bubble>
      <PictureChoices choices={choices} round={state.round} />
    </Play>
  )
}
