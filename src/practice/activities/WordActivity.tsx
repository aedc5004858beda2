import { useState, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { wordOf } from '../../words/words'
import { wordKind } from '../../learning/activities/wordKind'
import { say } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { useChild } from '../../storage/children/children'
import { saveWordInk } from '../../storage/records/herInk'
import { useDrawings } from '../../storage/records/paper'
import { Figure } from '../../ui/Figure'
import { Hanamaru } from '../../ui/Hanamaru'
import { spellingOf } from '../../words/word'
import { AliveThing, ComesAlive, withFact } from '../word/ComesAlive'
import { LetterByLetter } from '../word/LetterByLetter'
import type { ActivityProps } from './activityProps'

/** She writes a word or a name, it goes into her garden, and her letters turn into the thing. */
export function WordActivity({
  about: text,
  venue,
  dressing,
  begun,
  onAnswer,
  onInk,
  onNext,
}: ActivityProps): ReactElement {
  const child = useChild()
  const [inks, setInks] = useState<readonly Ink[] | null>(null)
  const drawings = useDrawings(child.id)
  const word = wordOf(text)
  const name = wordPhrase(text)
  const picture = text === child.settings.kanaName ? child.settings.animal : word?.picture

  if (inks) {
    const says = withFact([name], word?.fact)
    const drawing = word ? undefined : drawings?.[text]
    return (
      <ComesAlive text={spellingOf(text)} {...{ inks, says, onNext }} fact={word?.fact}>
        <AliveThing label={spellingOf(text)} onPress={() => void say(...says)}>
          {picture || drawing ? <Figure {...{ picture, drawing }} /> : <Hanamaru />}
        </AliveThing>
      </ComesAlive>
    )
  }
  return (
    <LetterByLetter
      text={spellingOf(text)}
      picture={picture}
      name={name}
      intro={[...(dressing.intro ?? []), { prompt: 'writeWord' }]}
      steps={wordKind.tasks(child, text, venue).map(({ step }) => step)}
      back={dressing.back}
      begun={begun}
      onAttempt={(attempt, task) => onAnswer({ task, attempt })}
      onLetter={onInk}
      onWritten={(written) => void saveWordInk(child.id, text, written)}
      onNext={setInks}
    />
  )
}
