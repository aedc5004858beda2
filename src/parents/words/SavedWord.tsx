import type { ReactElement } from 'react'
import type { OwnWord } from '../../learning/child'
import type { ListedWord } from '../../learning/family/ownWords'
import { useCornerText } from '../../text/cornerText'
import { Icon } from '../../ui/buttons/Icon'
import { WordChip } from './WordChip'

interface Props {
  word: ListedWord
  /** How many children the list is of. */
  among: number
  /** Whether its further buttons are showing. */
  open: boolean
  onOpen: () => void
  /** Missing if the child who is shown does not have it. */
  onWrite: (() => void) | undefined
  onKind: (kind: OwnWord['kind']) => void
  onFirst: (first: boolean) => void
  onRemove: () => void
}

export function SavedWord({
  word,
  among,
  open,
  onOpen,
  onWrite,
  onKind,
  onFirst,
  onRemove,
}: Props): ReactElement {
  const text = useCornerText().words
  const otherKind = word.kind === 'word' ? 'family' : 'word'
  const notes = [
    word.first && text.thisWeek,
    word.holders.size < among && text.heldBy(word.holders.size, among),
  ]
  return (
    <>
      <WordChip word={word.text} kind={word.kind} note={notes.filter(Boolean).join(' · ')}>
        {onWrite && (
          <button type="button" aria-label={text.write(word.text)} onClick={onWrite}>
            <Icon name="play" />
          </button>
        )}
        <button type="button" aria-label={text.more(word.text)} aria-expanded={open} onClick={onOpen}>
          <Icon name="more" />
        </button>
        <button type="button" aria-label={text.remove(word.text)} onClick={onRemove}>
          <Icon name="close" />
        </button>
      </WordChip>
      {open && (
        <li className="words-more">
          <button type="button" className="form-button" onClick={() => onKind(otherKind)}>
            {text.make[otherKind](word.text)}
          </button>
          <button type="button" className="form-button" onClick={() => onFirst(!word.first)}>
            {word.first ? text.stopFirst : text.putFirst}
          </button>
        </li>
      )}
    </>
  )
}
