import type { ReactElement } from 'react'
import type { TypedWord } from '../../words/typed'
import { useCornerText } from '../../text/cornerText'
import { problemText, shortened } from '../problemText'
import type { SortedWords } from '../../learning/family/sortTyped'
import { WordChip } from './WordChip'

/** A whole page pasted by mistake must not bury the button. */
const MOST_SHOWN = 8

const listed = (words: readonly TypedWord[]): string => shortened(words.map((word) => word.text).join('、'))

interface Props {
  sorted: SortedWords
  onEditAsKana: () => void
}

export function WordPreview({ sorted, onEditAsKana }: Props): ReactElement {
  const text = useCornerText().words
  const { fresh, already, faulty, noRoom, long } = sorted
  const nothing = fresh.length + already.length + faulty.length + noRoom.length === 0
  return (
    <section aria-labelledby="words-preview">
      <h2 id="words-preview" className="form-label words-label">
        {text.preview}
      </h2>
      <div data-testid="word-preview">
        {nothing && <p className="form-hint">{text.empty}</p>}
        {fresh.length > 0 && (
          <ul className="words-list words-fresh">
            {fresh.map((word) => (
              <WordChip key={word.text} word={word.text} />
            ))}
          </ul>
        )}
        <div aria-live="polite">
          {faulty.slice(0, MOST_SHOWN).map((word) => (
            <Problem key={word.text} word={word} />
          ))}
          {faulty.length > MOST_SHOWN && <p>{text.moreFaulty(faulty.length - MOST_SHOWN)}</p>}
          {noRoom.length > 0 && <p className="form-error">{text.noRoom(noRoom.length)}</p>}
          {already.length > 0 && <p className="form-hint">{text.already(listed(already))}</p>}
          {long.length > 0 && <p className="form-note">{text.long(listed(long))}</p>}
          {fresh.some((word) => word.joined) && <p className="form-note">{text.joined}</p>}
          {fresh.some((word) => word.fromRomaji) && (
            <div className="form-note words-romaji">
              <p>{text.romaji}</p>
              <button type="button" className="form-button" onClick={onEditAsKana}>
                {text.toKana}
              </button>
            </div>
          )}
        </div>
      </div>
    </section>
  )
}

function Problem({ word: { typed, problem } }: { word: TypedWord }): ReactElement | null {
  const text = useCornerText().words
  if (!problem) return null
  return (
    <p className="form-error words-problem">
      <strong>{shortened(typed)}</strong>
      {problemText(problem, text)}
    </p>
  )
}
