import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react'
import { cleanList } from '../../words/typed'
import type { Child, OwnWord } from '../../learning/child'
import { say } from '../../sound/sound'
import { updateChild } from '../../storage/children/children'
import { Choice } from '../fields'
import { useCornerText } from '../../text/cornerText'
import { leftOver, sortTyped } from '../../learning/family/sortTyped'
import { WordPreview } from './WordPreview'

/** The newest word is spoken once typing has paused for this long. */
const SPEAK_AFTER_MS = 900

export function AddWords({ child }: { child: Child }): ReactElement {
  const text = useCornerText().words
  const input = useRef<HTMLTextAreaElement>(null)
  const [typed, setTyped] = useState('')
  const [kind, setKind] = useState<OwnWord['kind']>('word')
  const [added, setAdded] = useState<number | null>(null)
  const sorted = useMemo(() => sortTyped(typed, child), [typed, child])

  const newest = sorted.fresh[sorted.fresh.length - 1]?.text
  useEffect(() => {
    if (!newest) return
    const timer = setTimeout(() => void say({ spell: newest }), SPEAK_AFTER_MS)
    return () => clearTimeout(timer)
  }, [newest])

  function add(): void {
    if (sorted.fresh.length === 0) return
    // Sorted again, because another tab may have added words since.
    updateChild(child.id, (latest) => {
      const now = sortTyped(typed, latest)
      setTyped(leftOver(now))
      setAdded(now.fresh.length)
      return { ...latest, ownWords: [...latest.ownWords, ...now.fresh.map(({ text }) => ({ text, kind }))] }
    })
    input.current?.focus()
  }

  function editAsKana(): void {
    const words = cleanList(typed, child.settings)
    setTyped(words.map((word) => (word.problem ? word.typed : word.text)).join('\n'))
    input.current?.focus()
  }

  // Enter alone never adds: it starts a new line, or settles what an IME is composing.
  function onKeyDown({ key, ctrlKey, metaKey, nativeEvent }: KeyboardEvent): void {
    if (key === 'Enter' && (ctrlKey || metaKey) && !nativeEvent.isComposing) add()
  }

  return (
    <div className="form-card">
      <Choice
        label={text.kind}
        options={[
          ['word', text.kinds.word],
          ['family', text.kinds.family],
        ]}
        value={kind}
        onChange={setKind}
      />
      <div className="words-columns">
        <div>
          <label className="form-label" htmlFor="words-input">
            {text.input}
          </label>
          <textarea
            ref={input}
            id="words-input"
            className="form-input"
            data-testid="word-input"
            aria-describedby="words-hint"
            rows={4}
            placeholder={text.example}
            autoCapitalize="none"
            autoCorrect="off"
            spellCheck={false}
            value={typed}
            onKeyDown={onKeyDown}
            onChange={(event) => {
              setTyped(event.target.value)
              setAdded(null)
            }}
          />
          <p id="words-hint" className="form-hint">
            {text.inputHint}
          </p>
        </div>
        <WordPreview sorted={sorted} onEditAsKana={editAsKana} />
      </div>
      <div className="form-row">
        <button
          type="button"
          className="form-button form-primary"
          data-testid="word-add"
          disabled={sorted.fresh.length === 0}
          onClick={add}
        >
          {text.add(sorted.fresh.length)}
        </button>
        <span role="status">{added !== null && `${text.added(added)} ${typed ? text.kept : ''}`}</span>
      </div>
    </div>
  )
}
