import type { ReactElement, ReactNode } from 'react'
import { romajiOf } from '../../kana/romaji'
import { say } from '../../sound/sound'
import { Icon } from '../../ui/Icon'
import { useLanguage, useText } from '../../text/language'
import { WORDS_TEXT } from './wordsText'

/** A word that speaks when tapped. `children` are more buttons for it. */
export function WordChip({ word, children }: { word: string; children?: ReactNode }): ReactElement {
  const text = useText(WORDS_TEXT)
  const english = useLanguage() === 'en'
  return (
    <li className="words-chip">
      <button type="button" aria-label={text.listen(word)} onClick={() => void say({ spell: word })}>
        <Icon name="speak" />
        <span className="form-kana" lang="ja">
          {word}
        </span>
        {english && <small> {romajiOf(word)} </small>}
      </button>
      {children}
    </li>
  )
}
