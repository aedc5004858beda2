import { useEffect, useMemo, useState, type ReactElement } from 'react'
import type { Ink } from '../../geometry/ink'
import { asWritten } from '../../judge/letter/legible'
import { lettersIn } from '../../kana/chart'
import { say } from '../../sound/sound'
import { wordPhrase } from '../../sound/wordPhrase'
import { shownAfterWriting } from '../../stage/figure'
import { useChild } from '../../storage/children/children'
import { fetchLatestInks } from '../../storage/records/herInk'
import { saveWordInk } from '../../storage/records/things'
import { setWordToShow } from '../../storage/wordToShow'
import { Hanamaru } from '../../ui/pictures/Hanamaru'
import { spellingOf } from '../../words/word'
import { wordOf } from '../../words/words'
import { Stage } from '../stage/Stage'
import { useFigures } from '../stage/useFigures'
import { AliveThing, ComesAlive, withFact } from '../word/ComesAlive'

interface Props {
  text: string
  onNext: () => void
}

interface WrittenProps extends Props {
  inks: readonly Ink[]
  /** Whether she earned one for the word as a whole. */
  hanamaru?: boolean
}

/** The letters that she wrote one by one turn into the thing. Once she has seen that, the word no longer waits. */
export function WordAlive({ text, inks, hanamaru, onNext }: WrittenProps): ReactElement {
  const { id } = useChild()
  const word = wordOf(text)
  const figure = shownAfterWriting(useFigures([text]), { thing: text, look: {} })
  const says = withFact([wordPhrase(text)], word?.fact)
  const shown = useMemo(() => asWritten(spellingOf(text), inks), [text, inks])
  return (
    <ComesAlive
      text={spellingOf(text)}
      inks={shown}
      {...{ says, onNext }}
      fact={word?.fact}
      stamp={hanamaru && <Hanamaru className="alive-hanamaru" earned />}
      onAlive={() => setWordToShow(id)}
    >
      <AliveThing label={spellingOf(text)} onPress={() => void say(...says)}>
        <Stage figures={[figure]} />
      </AliveThing>
    </ComesAlive>
  )
}

/** The same for a word that she left before it came alive, from her saved ink. */
export function WaitingWord({ text, onNext }: Props): ReactElement | null {
  const { id } = useChild()
  const [inks, setInks] = useState<readonly Ink[]>()
  useEffect(() => {
    const letters = lettersIn(spellingOf(text))
    return fetchLatestInks(id, [letters], ([kept = []]) => {
      setInks(letters.map((_, at) => kept[at] ?? []))
      // The app may have closed before the word's own ink was written.
      if (kept.length === letters.length) void saveWordInk(id, text, kept)
    })
  }, [id, text])
  return inks ? <WordAlive {...{ text, inks, onNext }} /> : null
}
