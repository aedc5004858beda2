import type { ReactElement } from 'react'
import type { OwnWord } from '../../learning/child'
import type { PickedWord, Way } from '../../learning/family/pickWords'
import type { WordPlan } from '../../learning/family/planWords'
import { useCornerText } from '../../text/cornerText'
import type { TypedWord } from '../../words/typed/cleanWord'
import { KanaChoice } from '../lists/KanaChoice'
import { listed, problemText, shortened } from '../problemText'
import { WordChip } from './WordChip'

/** A whole page pasted by mistake must not bury the button. */
const MOST_SHOWN = 8
/** Between the words of one kana form of an item. */
const AND = '、'

interface Props {
  plan: WordPlan
  kind: OwnWord['kind']
  /** The names of those in a class who have no room. */
  full: readonly string[]
  onPick: (typed: string, way: Way) => void
  onEditAsKana: () => void
}

export function WordPreview({ plan, kind, full, onPick, onEditAsKana }: Props): ReactElement {
  const text = useCornerText().words
  const { words, fresh, already, faulty, noRoom, notFirst, long, doubts, leftOut, unread } = plan
  const named = (some: readonly PickedWord[]) =>
    listed(
      some.map((word) => word.text),
      text,
    )
  return (
    <section aria-labelledby="words-preview">
      <h2 id="words-preview" className="form-label words-label">
        {text.preview}
      </h2>
      <div data-testid="word-preview">
        {words.length + faulty.length === 0 && <p className="form-hint">{text.empty}</p>}
        {fresh.length > 0 && (
          <ul className="words-list words-fresh">
            {fresh.map((word) => (
              <WordChip key={word.text} word={word.text} kind={kind} />
            ))}
          </ul>
        )}
        {doubts.length > 0 && (
          <>
            <h3>{text.pick}</h3>
            <div className="words-doubts">
              {doubts.map(({ typed, ways, picked }) => (
                <KanaChoice
                  key={typed}
                  label={shortened(typed)}
                  kanaForms={ways.map((way) => way.join(AND))}
                  picked={picked.join(AND)}
                  onPick={(way) => onPick(typed, way.split(AND))}
                />
              ))}
            </div>
          </>
        )}
        <div aria-live="polite">
          {faulty.slice(0, MOST_SHOWN).map((word) => (
            <Problem key={word.text} word={word} />
          ))}
          {faulty.length > MOST_SHOWN && <p>{text.moreFaulty(faulty.length - MOST_SHOWN)}</p>}
          {noRoom.length > 0 && (
            <p className="form-error">
              {text.noRoom(noRoom.length)} {full.length > 0 && text.full(listed(full, text))}
            </p>
          )}
          {notFirst.length > 0 && <p className="form-note">{text.tooManyFirst(named(notFirst))}</p>}
          {unread && <p className="form-error">{text.unread}</p>}
          {already.length > 0 && <p className="form-hint">{text.already(named(already))}</p>}
          {long.length > 0 && <p className="form-note">{text.long(named(long))}</p>}
          {fresh.some(({ from }) => from.fromRomaji) && (
            <div className="form-note words-romaji">
              <p>{text.romaji}</p>
              <button type="button" className="form-button" onClick={onEditAsKana}>
                {text.toKana}
              </button>
            </div>
          )}
        </div>
      </div>
      {leftOut.length > 0 && <p className="form-hint">{text.leftOut(listed(leftOut, text))}</p>}
    </section>
  )
}

function Problem({ word: { typed, problem } }: { word: TypedWord }): ReactElement | null {
  const text = useCornerText().words
  if (!problem) return null
  return (
    <p className="form-error lists-problem">
      <strong>{shortened(typed)}</strong>
      {problemText(problem, text)}
    </p>
  )
}
