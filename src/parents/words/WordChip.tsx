import type { ReactElement, ReactNode } from 'react'
import { romajiOf } from '../../kana/romaji'
import type { OwnWord } from '../../learning/child'
import { say } from '../../sound/sound'
import { Icon } from '../../ui/buttons/Icon'
import { useCornerText } from '../../text/cornerText'
import { givenMeaning } from '../gloss/glossOf'
import { useShownChild } from '../shownChild'

interface Props {
  word: string
  kind: OwnWord['kind']
  note?: string
  /** More buttons for it. */
  children?: ReactNode
}

/** A word that speaks when tapped. */
export function WordChip({ word, kind, note, children }: Props): ReactElement {
  const { words: text, conventions, meanings } = useCornerText()
  const child = useShownChild()
  const meaning = meanings && kind === 'word' && (givenMeaning(word, child, meanings) ?? meanings.none)
  return (
    <li className="words-chip">
      <button type="button" aria-label={text.listen(word)} onClick={() => void say({ spell: word })}>
        <Icon name="speak" />
        <span className="form-kana" lang="ja">
          {word}
        </span>
        {conventions.showsRomaji && <small> {[romajiOf(word), meaning].filter(Boolean).join(', ')} </small>}
      </button>
      {note && <span className="words-note">{note}</span>}
      {children}
    </li>
  )
}
