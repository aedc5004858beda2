import { useState, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { wordOf } from '../../words/words'
import { recordWord } from '../../learning/progress'
import type { Phrase } from '../../sound/sound'
import { updateChild, useChild } from '../../storage/children/children'
import { saveWordInk } from '../../storage/records/herInk'
import { today } from '../../ui/useToday'
import { ComesAlive } from './ComesAlive'
import { LetterByLetter } from './LetterByLetter'

interface Props {
  text: string
  back?: string
  /** The last letter is finished, and the word is saved. */
  onWritten?: () => void
  /** She has seen it come alive, and chose to go on. */
  onNext: () => void
}

/** She writes a word or a name, it goes into her garden, and her letters turn into the thing. */
export function WordWriting({ text, back, onWritten, onNext }: Props): ReactElement {
  const { id, settings } = useChild()
  const [inks, setInks] = useState<readonly Ink[] | null>(null)
  const word = wordOf(text)
  const name: Phrase = word ? { word } : { spell: text }
  const picture = text === settings.kanaName ? settings.animal : word?.picture

  if (inks)
    return (
      <ComesAlive text={text} inks={inks} name={name} picture={picture} fact={word?.fact} onNext={onNext} />
    )
  return (
    <LetterByLetter
      text={text}
      picture={picture}
      name={name}
      prompt="writeWord"
      back={back}
      onWritten={(written) => {
        updateChild(id, (child) => recordWord(child, text, today()))
        void saveWordInk(id, text, written)
        onWritten?.()
      }}
      onNext={setInks}
    />
  )
}
