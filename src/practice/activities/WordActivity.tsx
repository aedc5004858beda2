import { useState, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { wordKind } from '../../learning/activities/wordKind'
import { SCREEN_PROMPTS } from '../../sound/screenPrompts'
import { wordPhrase } from '../../sound/wordPhrase'
import { PLAIN_FIGURES, shownFigure } from '../../stage/figure'
import { useChild } from '../../storage/children/children'
import { saveWordInk } from '../../storage/records/things'
import { setWordToShow } from '../../storage/wordToShow'
import { spellingOf } from '../../words/word'
import { LetterByLetter } from '../word/LetterByLetter'
import type { ActivityProps } from './activityProps'
import { WordAlive } from './WordAlive'

/** She writes a word or a name, it goes into her garden, and her letters turn into the thing. */
export function WordActivity({
  about: text,
  venue,
  frame,
  begun,
  onAnswer,
  onInk,
  onNext,
}: ActivityProps): ReactElement {
  const child = useChild()
  const [inks, setInks] = useState<readonly Ink[] | null>(null)
  const name = wordPhrase(text)
  const { kanaName, animal } = child.settings
  const { art, isUndrawn } = shownFigure({ ...PLAIN_FIGURES, name: { text: kanaName, animal } }, text)
  const picture = 'picture' in art && !isUndrawn ? art.picture : undefined

  if (inks) return <WordAlive {...{ text, inks, onNext }} goesOn={venue === 'lesson'} />
  return (
    <LetterByLetter
      text={spellingOf(text)}
      picture={picture}
      name={name}
      intro={[...(frame.intro ?? []), { prompt: text === kanaName ? SCREEN_PROMPTS.writeName : 'writeWord' }]}
      steps={wordKind.tasks(child, text, venue).map(({ step }) => step)}
      back={frame.back}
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
