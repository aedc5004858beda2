import { memo, useState, type ReactElement } from 'react'
import { MAX_OWN_WORDS, type Child, type OwnWord } from '../../learning/child'
import { selectChild, updateChild } from '../../storage/children/children'
import { Icon } from '../../ui/buttons/Icon'
import { navigate } from '../../ui/routing/route'
import { useCornerText } from '../../text/cornerText'
import { WordChip } from './WordChip'

const KINDS = ['family', 'word'] as const

const without = (words: readonly OwnWord[], { text }: OwnWord) => words.filter((word) => word.text !== text)

export const SavedWords = memo(function SavedWords({ child }: { child: Child }): ReactElement {
  const text = useCornerText().words
  const [removed, setRemoved] = useState<OwnWord | null>(null)

  function remove(word: OwnWord): void {
    updateChild(child.id, (latest) => ({ ...latest, ownWords: without(latest.ownWords, word) }))
    setRemoved(word)
  }

  function putBack(word: OwnWord): void {
    updateChild(child.id, (latest) => ({ ...latest, ownWords: [...without(latest.ownWords, word), word] }))
    setRemoved(null)
  }

  function write(word: OwnWord): void {
    selectChild(child.id)
    navigate(`/word/${word.text}`)
  }

  return (
    <section className="form-card" data-testid="word-list">
      <h2>{text.saved(child.ownWords.length)}</h2>
      {child.ownWords.length === 0 && <p className="form-hint">{text.none}</p>}
      {KINDS.filter((kind) => child.ownWords.some((word) => word.kind === kind)).map((kind) => (
        <div key={kind}>
          <h3>{text.kinds[kind]}</h3>
          <ul className="words-list">
            {child.ownWords
              .filter((word) => word.kind === kind)
              .map((word) => (
                <WordChip key={word.text} word={word.text}>
                  <button type="button" aria-label={text.write(word.text)} onClick={() => write(word)}>
                    <Icon name="play" />
                  </button>
                  <button type="button" aria-label={text.remove(word.text)} onClick={() => remove(word)}>
                    <Icon name="close" />
                  </button>
                </WordChip>
              ))}
          </ul>
        </div>
      ))}
      <div role="status" className="words-undo">
        {removed && (
          <p className="form-note form-row">
            {text.removed(removed.text)}
            {child.ownWords.length < MAX_OWN_WORDS && (
              <button type="button" className="form-button" onClick={() => putBack(removed)}>
                {text.undo}
              </button>
            )}
          </p>
        )}
      </div>
    </section>
  )
})
