import type { ReactElement } from 'react'
import { FIRST_SCRIPT, plainLetters } from '../../kana/chart'
import type { Child } from '../../learning/child'
import { useCornerText } from '../../text/cornerText'
import { LetterPicker } from '../letters/LetterPicker'
import { changeSettings } from './changeSettings'

/** A grown-up ticks the letters that she can write already, and lessons check them. */
export function KnownLetters({ child }: { child: Child }): ReactElement {
  const text = useCornerText().settings
  const ticked = [...child.settings.knows]
  const tick = (letters: readonly string[]) =>
    void changeSettings(child.id, { knows: [...new Set(letters)].join('') })
  return (
    <section className="form-card" data-testid="known-letters">
      <h2>{text.knows}</h2>
      <p className="form-hint">{text.knowsHint}</p>
      <details>
        <summary>{text.knowsPick}</summary> <LetterPicker child={child} chosen={ticked} onChange={tick} />
      </details>
      <div className="form-row">
        <span aria-live="polite">{text.knowsCount(ticked.length)}</span>
        <button
          type="button"
          className="form-button"
          onClick={() => tick([...ticked, ...plainLetters(FIRST_SCRIPT)])}
        >
          {text.knowsAll}
        </button>
        {ticked.length > 0 && (
          <button type="button" className="form-button" onClick={() => tick([])}>
            {text.focusClear}
          </button>
        )}
      </div>
    </section>
  )
}
