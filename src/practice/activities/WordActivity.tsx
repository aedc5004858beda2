import { useState, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { wordOf } from '../../words/words'
import { wordKind } from '../../learning/activities/wordKind'
import { wordPhrase } from '../../sound/wordPhrase'
import { useChild } from '../../storage/children/children'
import { saveWordInk } from '../../storage/records/herInk'
import { setWordToShow } from '../../storage/wordToShow'
import { spellingOf } from '../../words/word'
import { LetterByLetter } from '../word/LetterByLetter'
import type { ActivityProps } from './activityProps'
import { WordAlive } from './WordAlive'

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
  const name = wordPhrase(text)
  const picture = text === child.settings.kanaName ? child.settings.animal : wordOf(text)?.picture

  if (inks) return <WordAlive {...{ text, inks, onNext }} />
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
      onWritten={(written) => {
        setWordToShow(child.id, text)
        void saveWordInk(child.id, text, written)
      }}
      onNext={setInks}
    />
  )
}
